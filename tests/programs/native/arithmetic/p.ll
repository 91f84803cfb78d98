; ModuleID = 'p.c'
source_filename = "p.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@narrow = global i32 -1, align 4, !dbg !0
@wide = global i32 7, align 4, !dbg !6

; Function Attrs: noinline nounwind optnone
define i64 @sum(i64 signext %0) #0 !dbg !16 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !20, metadata !DIExpression()), !dbg !21
  %3 = load i64, i64* %2, align 8, !dbg !22
  %4 = add nsw i64 %3, 11, !dbg !23
  ret i64 %4, !dbg !24
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define i64 @difference(i64 signext %0) #0 !dbg !25 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !26, metadata !DIExpression()), !dbg !27
  %3 = load i64, i64* %2, align 8, !dbg !28
  %4 = sub nsw i64 %3, 12, !dbg !29
  ret i64 %4, !dbg !30
}

; Function Attrs: noinline nounwind optnone
define i64 @product(i64 signext %0) #0 !dbg !31 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !32, metadata !DIExpression()), !dbg !33
  %3 = load i64, i64* %2, align 8, !dbg !34
  %4 = mul nsw i64 %3, 13, !dbg !35
  ret i64 %4, !dbg !36
}

; Function Attrs: noinline nounwind optnone
define i64 @quotient(i64 signext %0) #0 !dbg !37 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !38, metadata !DIExpression()), !dbg !39
  %3 = load i64, i64* %2, align 8, !dbg !40
  %4 = sdiv i64 %3, 14, !dbg !41
  ret i64 %4, !dbg !42
}

; Function Attrs: noinline nounwind optnone
define i64 @mixed(i64 signext %0) #0 !dbg !43 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !44, metadata !DIExpression()), !dbg !45
  %3 = load i64, i64* %2, align 8, !dbg !46
  %4 = xor i64 %3, 15, !dbg !47
  ret i64 %4, !dbg !48
}

; Function Attrs: noinline nounwind optnone
define i64 @with_sign() #0 !dbg !49 {
  %1 = load i32, i32* @narrow, align 4, !dbg !52
  %2 = sext i32 %1 to i64, !dbg !52
  ret i64 %2, !dbg !53
}

; Function Attrs: noinline nounwind optnone
define i64 @without_sign() #0 !dbg !54 {
  %1 = load i32, i32* @wide, align 4, !dbg !55
  %2 = zext i32 %1 to i64, !dbg !55
  ret i64 %2, !dbg !56
}

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !57 {
  ret i32 0, !dbg !60
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!10, !11, !12, !13, !14}
!llvm.ident = !{!15}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "narrow", scope: !2, file: !3, line: 1, type: !9, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, globals: !5, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "p.c", directory: ".")
!4 = !{}
!5 = !{!0, !6}
!6 = !DIGlobalVariableExpression(var: !7, expr: !DIExpression())
!7 = distinct !DIGlobalVariable(name: "wide", scope: !2, file: !3, line: 2, type: !8, isLocal: false, isDefinition: true)
!8 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!9 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!10 = !{i32 7, !"Dwarf Version", i32 4}
!11 = !{i32 2, !"Debug Info Version", i32 3}
!12 = !{i32 1, !"wchar_size", i32 4}
!13 = !{i32 7, !"PIC Level", i32 1}
!14 = !{i32 7, !"frame-pointer", i32 2}
!15 = !{!"Debian clang version 13.0.1-11+b2"}
!16 = distinct !DISubprogram(name: "sum", scope: !3, file: !3, line: 3, type: !17, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!17 = !DISubroutineType(types: !18)
!18 = !{!19, !19}
!19 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!20 = !DILocalVariable(name: "n", arg: 1, scope: !16, file: !3, line: 3, type: !19)
!21 = !DILocation(line: 3, column: 15, scope: !16)
!22 = !DILocation(line: 3, column: 27, scope: !16)
!23 = !DILocation(line: 3, column: 29, scope: !16)
!24 = !DILocation(line: 3, column: 20, scope: !16)
!25 = distinct !DISubprogram(name: "difference", scope: !3, file: !3, line: 4, type: !17, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!26 = !DILocalVariable(name: "n", arg: 1, scope: !25, file: !3, line: 4, type: !19)
!27 = !DILocation(line: 4, column: 22, scope: !25)
!28 = !DILocation(line: 4, column: 34, scope: !25)
!29 = !DILocation(line: 4, column: 36, scope: !25)
!30 = !DILocation(line: 4, column: 27, scope: !25)
!31 = distinct !DISubprogram(name: "product", scope: !3, file: !3, line: 5, type: !17, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!32 = !DILocalVariable(name: "n", arg: 1, scope: !31, file: !3, line: 5, type: !19)
!33 = !DILocation(line: 5, column: 19, scope: !31)
!34 = !DILocation(line: 5, column: 31, scope: !31)
!35 = !DILocation(line: 5, column: 33, scope: !31)
!36 = !DILocation(line: 5, column: 24, scope: !31)
!37 = distinct !DISubprogram(name: "quotient", scope: !3, file: !3, line: 6, type: !17, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!38 = !DILocalVariable(name: "n", arg: 1, scope: !37, file: !3, line: 6, type: !19)
!39 = !DILocation(line: 6, column: 20, scope: !37)
!40 = !DILocation(line: 6, column: 32, scope: !37)
!41 = !DILocation(line: 6, column: 34, scope: !37)
!42 = !DILocation(line: 6, column: 25, scope: !37)
!43 = distinct !DISubprogram(name: "mixed", scope: !3, file: !3, line: 7, type: !17, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!44 = !DILocalVariable(name: "n", arg: 1, scope: !43, file: !3, line: 7, type: !19)
!45 = !DILocation(line: 7, column: 17, scope: !43)
!46 = !DILocation(line: 7, column: 29, scope: !43)
!47 = !DILocation(line: 7, column: 31, scope: !43)
!48 = !DILocation(line: 7, column: 22, scope: !43)
!49 = distinct !DISubprogram(name: "with_sign", scope: !3, file: !3, line: 8, type: !50, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!50 = !DISubroutineType(types: !51)
!51 = !{!19}
!52 = !DILocation(line: 8, column: 31, scope: !49)
!53 = !DILocation(line: 8, column: 24, scope: !49)
!54 = distinct !DISubprogram(name: "without_sign", scope: !3, file: !3, line: 9, type: !50, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!55 = !DILocation(line: 9, column: 34, scope: !54)
!56 = !DILocation(line: 9, column: 27, scope: !54)
!57 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 10, type: !58, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!58 = !DISubroutineType(types: !59)
!59 = !{!9}
!60 = !DILocation(line: 10, column: 18, scope: !57)
