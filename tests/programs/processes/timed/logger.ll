; ModuleID = 'logger.c'
source_filename = "logger.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@total = global i64 50, align 8, !dbg !0
@hook = global i64 (i64)* @twice, align 8, !dbg !6
@note.seen = internal global i64 0, align 8, !dbg !12

; Function Attrs: noinline nounwind optnone
define i64 @twice(i64 signext %0) #0 !dbg !23 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !24, metadata !DIExpression()), !dbg !25
  %3 = load i64, i64* %2, align 8, !dbg !26
  %4 = mul nsw i64 2, %3, !dbg !27
  ret i64 %4, !dbg !28
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define i64 @thrice(i64 signext %0) #0 !dbg !29 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !30, metadata !DIExpression()), !dbg !31
  %3 = load i64, i64* %2, align 8, !dbg !32
  %4 = mul nsw i64 3, %3, !dbg !33
  ret i64 %4, !dbg !34
}

; Function Attrs: noinline nounwind optnone
define i64 @apply(i64 (i64)* %0, i64 signext %1) #0 !dbg !35 {
  %3 = alloca i64 (i64)*, align 8
  %4 = alloca i64, align 8
  store i64 (i64)* %0, i64 (i64)** %3, align 8
  call void @llvm.dbg.declare(metadata i64 (i64)** %3, metadata !38, metadata !DIExpression()), !dbg !39
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !40, metadata !DIExpression()), !dbg !41
  %5 = load i64 (i64)*, i64 (i64)** %3, align 8, !dbg !42
  %6 = load i64, i64* %4, align 8, !dbg !43
  %7 = call i64 %5(i64 signext %6) #2, !dbg !42
  ret i64 %7, !dbg !44
}

; Function Attrs: noinline nounwind optnone
define void @note() #0 !dbg !14 {
  %1 = load i64, i64* @note.seen, align 8, !dbg !45
  %2 = add nsw i64 %1, 1, !dbg !45
  store i64 %2, i64* @note.seen, align 8, !dbg !45
  %3 = load i64 (i64)*, i64 (i64)** @hook, align 8, !dbg !46
  %4 = load i64, i64* @total, align 8, !dbg !47
  %5 = call i64 %3(i64 signext %4) #2, !dbg !46
  store i64 %5, i64* @total, align 8, !dbg !48
  ret void, !dbg !49
}

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !50 {
  call void @note() #2, !dbg !54
  call void @note() #2, !dbg !55
  call void @call_kernel(i64* null) #2, !dbg !56
  ret i32 0, !dbg !57
}

; Function Attrs: noinline nounwind optnone
define internal void @call_kernel(i64* %0) #0 !dbg !58 {
  %2 = alloca i64*, align 8
  store i64* %0, i64** %2, align 8
  call void @llvm.dbg.declare(metadata i64** %2, metadata !63, metadata !DIExpression()), !dbg !64
  %3 = load i64*, i64** %2, align 8, !dbg !65
  call void asm sideeffect "$0 -> $$a0\0A%int 1", "r,~{$1}"(i64* %3) #3, !dbg !66, !srcloc !67
  ret void, !dbg !68
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }
attributes #3 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!17, !18, !19, !20, !21}
!llvm.ident = !{!22}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "total", scope: !2, file: !3, line: 3, type: !11, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, globals: !5, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "logger.c", directory: ".")
!4 = !{}
!5 = !{!0, !6, !12}
!6 = !DIGlobalVariableExpression(var: !7, expr: !DIExpression())
!7 = distinct !DIGlobalVariable(name: "hook", scope: !2, file: !3, line: 8, type: !8, isLocal: false, isDefinition: true)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!9 = !DISubroutineType(types: !10)
!10 = !{!11, !11}
!11 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!12 = !DIGlobalVariableExpression(var: !13, expr: !DIExpression())
!13 = distinct !DIGlobalVariable(name: "seen", scope: !14, file: !3, line: 12, type: !11, isLocal: true, isDefinition: true)
!14 = distinct !DISubprogram(name: "note", scope: !3, file: !3, line: 10, type: !15, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!15 = !DISubroutineType(types: !16)
!16 = !{null}
!17 = !{i32 7, !"Dwarf Version", i32 4}
!18 = !{i32 2, !"Debug Info Version", i32 3}
!19 = !{i32 1, !"wchar_size", i32 4}
!20 = !{i32 7, !"PIC Level", i32 1}
!21 = !{i32 7, !"frame-pointer", i32 2}
!22 = !{!"Debian clang version 13.0.1-11+b2"}
!23 = distinct !DISubprogram(name: "twice", scope: !3, file: !3, line: 5, type: !9, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!24 = !DILocalVariable(name: "n", arg: 1, scope: !23, file: !3, line: 5, type: !11)
!25 = !DILocation(line: 5, column: 17, scope: !23)
!26 = !DILocation(line: 5, column: 33, scope: !23)
!27 = !DILocation(line: 5, column: 31, scope: !23)
!28 = !DILocation(line: 5, column: 22, scope: !23)
!29 = distinct !DISubprogram(name: "thrice", scope: !3, file: !3, line: 6, type: !9, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!30 = !DILocalVariable(name: "n", arg: 1, scope: !29, file: !3, line: 6, type: !11)
!31 = !DILocation(line: 6, column: 18, scope: !29)
!32 = !DILocation(line: 6, column: 34, scope: !29)
!33 = !DILocation(line: 6, column: 32, scope: !29)
!34 = !DILocation(line: 6, column: 23, scope: !29)
!35 = distinct !DISubprogram(name: "apply", scope: !3, file: !3, line: 7, type: !36, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!36 = !DISubroutineType(types: !37)
!37 = !{!11, !8, !11}
!38 = !DILocalVariable(name: "function", arg: 1, scope: !35, file: !3, line: 7, type: !8)
!39 = !DILocation(line: 7, column: 19, scope: !35)
!40 = !DILocalVariable(name: "n", arg: 2, scope: !35, file: !3, line: 7, type: !11)
!41 = !DILocation(line: 7, column: 41, scope: !35)
!42 = !DILocation(line: 7, column: 53, scope: !35)
!43 = !DILocation(line: 7, column: 62, scope: !35)
!44 = !DILocation(line: 7, column: 46, scope: !35)
!45 = !DILocation(line: 13, column: 9, scope: !14)
!46 = !DILocation(line: 14, column: 13, scope: !14)
!47 = !DILocation(line: 14, column: 18, scope: !14)
!48 = !DILocation(line: 14, column: 11, scope: !14)
!49 = !DILocation(line: 15, column: 1, scope: !14)
!50 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 17, type: !51, scopeLine: 18, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!51 = !DISubroutineType(types: !52)
!52 = !{!53}
!53 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!54 = !DILocation(line: 19, column: 5, scope: !50)
!55 = !DILocation(line: 20, column: 5, scope: !50)
!56 = !DILocation(line: 21, column: 5, scope: !50)
!57 = !DILocation(line: 22, column: 5, scope: !50)
!58 = distinct !DISubprogram(name: "call_kernel", scope: !59, file: !59, line: 1, type: !60, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!59 = !DIFile(filename: "./user.h", directory: ".")
!60 = !DISubroutineType(types: !61)
!61 = !{null, !62}
!62 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!63 = !DILocalVariable(name: "address", arg: 1, scope: !58, file: !59, line: 1, type: !62)
!64 = !DILocation(line: 1, column: 31, scope: !58)
!65 = !DILocation(line: 3, column: 50, scope: !58)
!66 = !DILocation(line: 3, column: 5, scope: !58)
!67 = !{i64 11845, i64 11857}
!68 = !DILocation(line: 4, column: 1, scope: !58)
