; ModuleID = 'p.c'
source_filename = "p.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@total = global i64 0, align 8, !dbg !0
@square.calls = internal global i64 0, align 8, !dbg !6

; Function Attrs: noinline nounwind optnone
define i64 @leaf(i64 signext %0) #0 !dbg !20 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !21, metadata !DIExpression()), !dbg !22
  %3 = load i64, i64* %2, align 8, !dbg !23
  %4 = load volatile i64, i64* @total, align 8, !dbg !24
  %5 = add nsw i64 %4, %3, !dbg !24
  store volatile i64 %5, i64* @total, align 8, !dbg !24
  %6 = load i64, i64* %2, align 8, !dbg !25
  ret i64 %6, !dbg !26
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define void @tick() #0 !dbg !27 {
  %1 = load volatile i64, i64* @total, align 8, !dbg !30
  %2 = add nsw i64 %1, 1, !dbg !30
  store volatile i64 %2, i64* @total, align 8, !dbg !30
  ret void, !dbg !31
}

; Function Attrs: noinline nounwind optnone
define i64 @opens_inlined(i64 signext %0) #0 !dbg !32 {
  %2 = alloca i64, align 8
  %3 = alloca i64, align 8
  %4 = alloca i64, align 8
  %5 = alloca i64, align 8
  %6 = alloca i64, align 8
  %7 = alloca i64, align 8
  %8 = alloca i64, align 8
  store i64 %0, i64* %8, align 8
  call void @llvm.dbg.declare(metadata i64* %8, metadata !33, metadata !DIExpression()), !dbg !34
  call void @tick() #2, !dbg !35
  call void @tick() #2, !dbg !38
  %9 = load i64, i64* %8, align 8, !dbg !40
  %10 = icmp sgt i64 %9, 1, !dbg !42
  br i1 %10, label %11, label %20, !dbg !43

11:                                               ; preds = %1
  store i64 7, i64* %7, align 8
  call void @llvm.dbg.declare(metadata i64* %7, metadata !44, metadata !DIExpression()) #3, !dbg !45
  %12 = load i64, i64* @square.calls, align 8, !dbg !47
  %13 = add nsw i64 %12, 1, !dbg !47
  store i64 %13, i64* @square.calls, align 8, !dbg !47
  %14 = load i64, i64* %7, align 8, !dbg !48
  %15 = call i64 @leaf(i64 signext %14) #2, !dbg !49
  %16 = load i64, i64* %7, align 8, !dbg !50
  %17 = mul nsw i64 %15, %16, !dbg !51
  %18 = load volatile i64, i64* @total, align 8, !dbg !52
  %19 = add nsw i64 %18, %17, !dbg !52
  store volatile i64 %19, i64* @total, align 8, !dbg !52
  br label %20, !dbg !53

20:                                               ; preds = %11, %1
  %21 = load i64, i64* %8, align 8, !dbg !54
  store i64 %21, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !55, metadata !DIExpression()) #3, !dbg !59
  store i64 5, i64* %5, align 8
  call void @llvm.dbg.declare(metadata i64* %5, metadata !61, metadata !DIExpression()) #3, !dbg !62
  call void @llvm.dbg.declare(metadata i64* %6, metadata !63, metadata !DIExpression()) #3, !dbg !64
  %22 = load i64, i64* %4, align 8, !dbg !65
  store i64 %22, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !44, metadata !DIExpression()) #3, !dbg !66
  %23 = load i64, i64* @square.calls, align 8, !dbg !68
  %24 = add nsw i64 %23, 1, !dbg !68
  store i64 %24, i64* @square.calls, align 8, !dbg !68
  %25 = load i64, i64* %2, align 8, !dbg !69
  %26 = call i64 @leaf(i64 signext %25) #2, !dbg !70
  %27 = load i64, i64* %2, align 8, !dbg !71
  %28 = mul nsw i64 %26, %27, !dbg !72
  store i64 %28, i64* %6, align 8, !dbg !64
  %29 = load i64, i64* %5, align 8, !dbg !73
  store i64 %29, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !44, metadata !DIExpression()) #3, !dbg !74
  %30 = load i64, i64* @square.calls, align 8, !dbg !76
  %31 = add nsw i64 %30, 1, !dbg !76
  store i64 %31, i64* @square.calls, align 8, !dbg !76
  %32 = load i64, i64* %3, align 8, !dbg !77
  %33 = call i64 @leaf(i64 signext %32) #2, !dbg !78
  %34 = load i64, i64* %3, align 8, !dbg !79
  %35 = mul nsw i64 %33, %34, !dbg !80
  %36 = load i64, i64* %6, align 8, !dbg !81
  %37 = add nsw i64 %36, %35, !dbg !81
  store i64 %37, i64* %6, align 8, !dbg !81
  %38 = load i64, i64* %6, align 8, !dbg !82
  ret i64 %38, !dbg !83
}

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !84 {
  %1 = load volatile i64, i64* @total, align 8, !dbg !88
  %2 = add nsw i64 %1, 3, !dbg !89
  %3 = call i64 @opens_inlined(i64 signext %2) #4, !dbg !90
  store volatile i64 %3, i64* @total, align 8, !dbg !91
  ret i32 0, !dbg !92
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin nounwind "no-builtins" }
attributes #3 = { nounwind }
attributes #4 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!14, !15, !16, !17, !18}
!llvm.ident = !{!19}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "total", scope: !2, file: !3, line: 2, type: !13, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, globals: !5, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "p.c", directory: ".")
!4 = !{}
!5 = !{!0, !6}
!6 = !DIGlobalVariableExpression(var: !7, expr: !DIExpression())
!7 = distinct !DIGlobalVariable(name: "calls", scope: !8, file: !9, line: 5, type: !12, isLocal: true, isDefinition: true)
!8 = distinct !DISubprogram(name: "square", scope: !9, file: !9, line: 3, type: !10, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!9 = !DIFile(filename: "./maths.h", directory: ".")
!10 = !DISubroutineType(types: !11)
!11 = !{!12, !12}
!12 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!13 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !12)
!14 = !{i32 7, !"Dwarf Version", i32 4}
!15 = !{i32 2, !"Debug Info Version", i32 3}
!16 = !{i32 1, !"wchar_size", i32 4}
!17 = !{i32 7, !"PIC Level", i32 1}
!18 = !{i32 7, !"frame-pointer", i32 2}
!19 = !{!"Debian clang version 13.0.1-11+b2"}
!20 = distinct !DISubprogram(name: "leaf", scope: !3, file: !3, line: 3, type: !10, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!21 = !DILocalVariable(name: "v", arg: 1, scope: !20, file: !3, line: 3, type: !12)
!22 = !DILocation(line: 3, column: 42, scope: !20)
!23 = !DILocation(line: 3, column: 56, scope: !20)
!24 = !DILocation(line: 3, column: 53, scope: !20)
!25 = !DILocation(line: 3, column: 66, scope: !20)
!26 = !DILocation(line: 3, column: 59, scope: !20)
!27 = distinct !DISubprogram(name: "tick", scope: !3, file: !3, line: 4, type: !28, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!28 = !DISubroutineType(types: !29)
!29 = !{null}
!30 = !DILocation(line: 4, column: 50, scope: !27)
!31 = !DILocation(line: 4, column: 54, scope: !27)
!32 = distinct !DISubprogram(name: "opens_inlined", scope: !3, file: !3, line: 12, type: !10, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!33 = !DILocalVariable(name: "n", arg: 1, scope: !32, file: !3, line: 12, type: !12)
!34 = !DILocation(line: 12, column: 51, scope: !32)
!35 = !DILocation(line: 5, column: 26, scope: !36, inlinedAt: !37)
!36 = distinct !DISubprogram(name: "poke", scope: !3, file: !3, line: 5, type: !28, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!37 = distinct !DILocation(line: 14, column: 2, scope: !32)
!38 = !DILocation(line: 5, column: 26, scope: !36, inlinedAt: !39)
!39 = distinct !DILocation(line: 15, column: 2, scope: !32)
!40 = !DILocation(line: 16, column: 6, scope: !41)
!41 = distinct !DILexicalBlock(scope: !32, file: !3, line: 16, column: 6)
!42 = !DILocation(line: 16, column: 8, scope: !41)
!43 = !DILocation(line: 16, column: 6, scope: !32)
!44 = !DILocalVariable(name: "n", arg: 1, scope: !8, file: !9, line: 3, type: !12)
!45 = !DILocation(line: 3, column: 25, scope: !8, inlinedAt: !46)
!46 = distinct !DILocation(line: 17, column: 12, scope: !41)
!47 = !DILocation(line: 6, column: 7, scope: !8, inlinedAt: !46)
!48 = !DILocation(line: 7, column: 14, scope: !8, inlinedAt: !46)
!49 = !DILocation(line: 7, column: 9, scope: !8, inlinedAt: !46)
!50 = !DILocation(line: 7, column: 19, scope: !8, inlinedAt: !46)
!51 = !DILocation(line: 7, column: 17, scope: !8, inlinedAt: !46)
!52 = !DILocation(line: 17, column: 9, scope: !41)
!53 = !DILocation(line: 17, column: 3, scope: !41)
!54 = !DILocation(line: 18, column: 24, scope: !32)
!55 = !DILocalVariable(name: "a", arg: 1, scope: !56, file: !3, line: 6, type: !12)
!56 = distinct !DISubprogram(name: "sum_of_squares", scope: !3, file: !3, line: 6, type: !57, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!57 = !DISubroutineType(types: !58)
!58 = !{!12, !12, !12}
!59 = !DILocation(line: 6, column: 33, scope: !56, inlinedAt: !60)
!60 = distinct !DILocation(line: 18, column: 9, scope: !32)
!61 = !DILocalVariable(name: "b", arg: 2, scope: !56, file: !3, line: 6, type: !12)
!62 = !DILocation(line: 6, column: 41, scope: !56, inlinedAt: !60)
!63 = !DILocalVariable(name: "n", scope: !56, file: !3, line: 8, type: !12)
!64 = !DILocation(line: 8, column: 7, scope: !56, inlinedAt: !60)
!65 = !DILocation(line: 8, column: 18, scope: !56, inlinedAt: !60)
!66 = !DILocation(line: 3, column: 25, scope: !8, inlinedAt: !67)
!67 = distinct !DILocation(line: 8, column: 11, scope: !56, inlinedAt: !60)
!68 = !DILocation(line: 6, column: 7, scope: !8, inlinedAt: !67)
!69 = !DILocation(line: 7, column: 14, scope: !8, inlinedAt: !67)
!70 = !DILocation(line: 7, column: 9, scope: !8, inlinedAt: !67)
!71 = !DILocation(line: 7, column: 19, scope: !8, inlinedAt: !67)
!72 = !DILocation(line: 7, column: 17, scope: !8, inlinedAt: !67)
!73 = !DILocation(line: 9, column: 14, scope: !56, inlinedAt: !60)
!74 = !DILocation(line: 3, column: 25, scope: !8, inlinedAt: !75)
!75 = distinct !DILocation(line: 9, column: 7, scope: !56, inlinedAt: !60)
!76 = !DILocation(line: 6, column: 7, scope: !8, inlinedAt: !75)
!77 = !DILocation(line: 7, column: 14, scope: !8, inlinedAt: !75)
!78 = !DILocation(line: 7, column: 9, scope: !8, inlinedAt: !75)
!79 = !DILocation(line: 7, column: 19, scope: !8, inlinedAt: !75)
!80 = !DILocation(line: 7, column: 17, scope: !8, inlinedAt: !75)
!81 = !DILocation(line: 9, column: 4, scope: !56, inlinedAt: !60)
!82 = !DILocation(line: 10, column: 9, scope: !56, inlinedAt: !60)
!83 = !DILocation(line: 18, column: 2, scope: !32)
!84 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 20, type: !85, scopeLine: 21, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!85 = !DISubroutineType(types: !86)
!86 = !{!87}
!87 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!88 = !DILocation(line: 22, column: 24, scope: !84)
!89 = !DILocation(line: 22, column: 30, scope: !84)
!90 = !DILocation(line: 22, column: 10, scope: !84)
!91 = !DILocation(line: 22, column: 8, scope: !84)
!92 = !DILocation(line: 23, column: 2, scope: !84)
