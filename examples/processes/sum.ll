; ModuleID = 'sum.c'
source_filename = "sum.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@total = global i64 0, align 8, !dbg !0
@.str = private unnamed_addr constant [5 x i8] c"sum \00", align 1

; Function Attrs: noinline nounwind optnone
define void @add(i64 signext %0) #0 !dbg !20 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !24, metadata !DIExpression()), !dbg !25
  %3 = load i64, i64* %2, align 8, !dbg !26
  %4 = load i64, i64* @total, align 8, !dbg !27
  %5 = add nsw i64 %4, %3, !dbg !27
  store i64 %5, i64* @total, align 8, !dbg !27
  ret void, !dbg !28
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !29 {
  %1 = alloca i64, align 8
  %2 = alloca i64, align 8
  call void @llvm.dbg.declare(metadata i64* %1, metadata !33, metadata !DIExpression()), !dbg !35
  store i64 0, i64* %1, align 8, !dbg !35
  br label %3, !dbg !36

3:                                                ; preds = %8, %0
  %4 = load i64, i64* %1, align 8, !dbg !37
  %5 = icmp slt i64 %4, 3, !dbg !39
  br i1 %5, label %6, label %11, !dbg !40

6:                                                ; preds = %3
  call void @llvm.dbg.declare(metadata i64* %2, metadata !41, metadata !DIExpression()), !dbg !43
  store i64 0, i64* %2, align 8, !dbg !43
  call void @call_kernel(i64 signext 1, i64* %2) #2, !dbg !44
  %7 = load i64, i64* %2, align 8, !dbg !45
  call void @add(i64 signext %7) #2, !dbg !46
  br label %8, !dbg !47

8:                                                ; preds = %6
  %9 = load i64, i64* %1, align 8, !dbg !48
  %10 = add nsw i64 %9, 1, !dbg !48
  store i64 %10, i64* %1, align 8, !dbg !48
  br label %3, !dbg !49, !llvm.loop !50

11:                                               ; preds = %3
  %12 = load i64, i64* @total, align 8, !dbg !53
  call void @print(i8* getelementptr inbounds ([5 x i8], [5 x i8]* @.str, i64 0, i64 0), i64 signext %12) #2, !dbg !54
  call void @call_kernel(i64 signext 0, i64* null) #2, !dbg !55
  ret i32 0, !dbg !56
}

; Function Attrs: noinline nounwind optnone
define internal void @call_kernel(i64 signext %0, i64* %1) #0 !dbg !57 {
  %3 = alloca i64, align 8
  %4 = alloca i64*, align 8
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !62, metadata !DIExpression()), !dbg !63
  store i64* %1, i64** %4, align 8
  call void @llvm.dbg.declare(metadata i64** %4, metadata !64, metadata !DIExpression()), !dbg !65
  %5 = load i64, i64* %3, align 8, !dbg !66
  %6 = load i64*, i64** %4, align 8, !dbg !67
  call void asm sideeffect "$0 -> $$a0\0A$1 -> $$a1\0A%int 1", "r,r,~{$1}"(i64 %5, i64* %6) #3, !dbg !68, !srcloc !69
  ret void, !dbg !70
}

; Function Attrs: noinline nounwind optnone
define internal void @print(i8* %0, i64 signext %1) #0 !dbg !71 {
  %3 = alloca i8*, align 8
  %4 = alloca i64, align 8
  store i8* %0, i8** %3, align 8
  call void @llvm.dbg.declare(metadata i8** %3, metadata !77, metadata !DIExpression()), !dbg !78
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !79, metadata !DIExpression()), !dbg !80
  br label %5, !dbg !81

5:                                                ; preds = %13, %2
  %6 = load i8*, i8** %3, align 8, !dbg !82
  %7 = load i8, i8* %6, align 1, !dbg !85
  %8 = icmp ne i8 %7, 0, !dbg !86
  br i1 %8, label %9, label %16, !dbg !86

9:                                                ; preds = %5
  %10 = load i8*, i8** %3, align 8, !dbg !87
  %11 = load i8, i8* %10, align 1, !dbg !88
  %12 = sext i8 %11 to i64, !dbg !89
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %12) #3, !dbg !90, !srcloc !91
  br label %13, !dbg !90

13:                                               ; preds = %9
  %14 = load i8*, i8** %3, align 8, !dbg !92
  %15 = getelementptr inbounds i8, i8* %14, i32 1, !dbg !92
  store i8* %15, i8** %3, align 8, !dbg !92
  br label %5, !dbg !93, !llvm.loop !94

16:                                               ; preds = %5
  %17 = load i64, i64* %4, align 8, !dbg !96
  call void asm sideeffect "<prd $0>\0A<prc $1>", "r,r,~{$1}"(i64 %17, i64 10) #3, !dbg !97, !srcloc !98
  ret void, !dbg !99
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }
attributes #3 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!14, !15, !16, !17, !18}
!llvm.ident = !{!19}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "total", scope: !2, file: !3, line: 3, type: !12, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !11, globals: !13, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "sum.c", directory: ".")
!4 = !{!5}
!5 = !DICompositeType(tag: DW_TAG_enumeration_type, file: !6, line: 2, baseType: !7, size: 32, elements: !8)
!6 = !DIFile(filename: "./calls.h", directory: ".")
!7 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!8 = !{!9, !10}
!9 = !DIEnumerator(name: "CALL_EXIT", value: 0)
!10 = !DIEnumerator(name: "CALL_TICKET", value: 1)
!11 = !{!12}
!12 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!13 = !{!0}
!14 = !{i32 7, !"Dwarf Version", i32 4}
!15 = !{i32 2, !"Debug Info Version", i32 3}
!16 = !{i32 1, !"wchar_size", i32 4}
!17 = !{i32 7, !"PIC Level", i32 1}
!18 = !{i32 7, !"frame-pointer", i32 2}
!19 = !{!"Debian clang version 13.0.1-11+b2"}
!20 = distinct !DISubprogram(name: "add", scope: !3, file: !3, line: 5, type: !21, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !23)
!21 = !DISubroutineType(types: !22)
!22 = !{null, !12}
!23 = !{}
!24 = !DILocalVariable(name: "ticket", arg: 1, scope: !20, file: !3, line: 5, type: !12)
!25 = !DILocation(line: 5, column: 15, scope: !20)
!26 = !DILocation(line: 7, column: 14, scope: !20)
!27 = !DILocation(line: 7, column: 11, scope: !20)
!28 = !DILocation(line: 8, column: 1, scope: !20)
!29 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 10, type: !30, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !23)
!30 = !DISubroutineType(types: !31)
!31 = !{!32}
!32 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!33 = !DILocalVariable(name: "round", scope: !34, file: !3, line: 12, type: !12)
!34 = distinct !DILexicalBlock(scope: !29, file: !3, line: 12, column: 5)
!35 = !DILocation(line: 12, column: 15, scope: !34)
!36 = !DILocation(line: 12, column: 10, scope: !34)
!37 = !DILocation(line: 12, column: 26, scope: !38)
!38 = distinct !DILexicalBlock(scope: !34, file: !3, line: 12, column: 5)
!39 = !DILocation(line: 12, column: 32, scope: !38)
!40 = !DILocation(line: 12, column: 5, scope: !34)
!41 = !DILocalVariable(name: "ticket", scope: !42, file: !3, line: 13, type: !12)
!42 = distinct !DILexicalBlock(scope: !38, file: !3, line: 12, column: 46)
!43 = !DILocation(line: 13, column: 14, scope: !42)
!44 = !DILocation(line: 14, column: 9, scope: !42)
!45 = !DILocation(line: 15, column: 13, scope: !42)
!46 = !DILocation(line: 15, column: 9, scope: !42)
!47 = !DILocation(line: 16, column: 5, scope: !42)
!48 = !DILocation(line: 12, column: 42, scope: !38)
!49 = !DILocation(line: 12, column: 5, scope: !38)
!50 = distinct !{!50, !40, !51, !52}
!51 = !DILocation(line: 16, column: 5, scope: !34)
!52 = !{!"llvm.loop.mustprogress"}
!53 = !DILocation(line: 17, column: 19, scope: !29)
!54 = !DILocation(line: 17, column: 5, scope: !29)
!55 = !DILocation(line: 18, column: 5, scope: !29)
!56 = !DILocation(line: 19, column: 5, scope: !29)
!57 = distinct !DISubprogram(name: "call_kernel", scope: !58, file: !58, line: 4, type: !59, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !23)
!58 = !DIFile(filename: "./user.h", directory: ".")
!59 = !DISubroutineType(types: !60)
!60 = !{null, !12, !61}
!61 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!62 = !DILocalVariable(name: "number", arg: 1, scope: !57, file: !58, line: 4, type: !12)
!63 = !DILocation(line: 4, column: 30, scope: !57)
!64 = !DILocalVariable(name: "argument", arg: 2, scope: !57, file: !58, line: 4, type: !61)
!65 = !DILocation(line: 4, column: 44, scope: !57)
!66 = !DILocation(line: 6, column: 61, scope: !57)
!67 = !DILocation(line: 6, column: 74, scope: !57)
!68 = !DILocation(line: 6, column: 5, scope: !57)
!69 = !{i64 11866, i64 11878, i64 11889}
!70 = !DILocation(line: 7, column: 1, scope: !57)
!71 = distinct !DISubprogram(name: "print", scope: !58, file: !58, line: 9, type: !72, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !23)
!72 = !DISubroutineType(types: !73)
!73 = !{null, !74, !12}
!74 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !75, size: 64)
!75 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !76)
!76 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!77 = !DILocalVariable(name: "name", arg: 1, scope: !71, file: !58, line: 9, type: !74)
!78 = !DILocation(line: 9, column: 31, scope: !71)
!79 = !DILocalVariable(name: "value", arg: 2, scope: !71, file: !58, line: 9, type: !12)
!80 = !DILocation(line: 9, column: 42, scope: !71)
!81 = !DILocation(line: 11, column: 5, scope: !71)
!82 = !DILocation(line: 11, column: 13, scope: !83)
!83 = distinct !DILexicalBlock(scope: !84, file: !58, line: 11, column: 5)
!84 = distinct !DILexicalBlock(scope: !71, file: !58, line: 11, column: 5)
!85 = !DILocation(line: 11, column: 12, scope: !83)
!86 = !DILocation(line: 11, column: 5, scope: !84)
!87 = !DILocation(line: 12, column: 51, scope: !83)
!88 = !DILocation(line: 12, column: 50, scope: !83)
!89 = !DILocation(line: 12, column: 44, scope: !83)
!90 = !DILocation(line: 12, column: 9, scope: !83)
!91 = !{i64 12034}
!92 = !DILocation(line: 11, column: 23, scope: !83)
!93 = !DILocation(line: 11, column: 5, scope: !83)
!94 = distinct !{!94, !86, !95, !52}
!95 = !DILocation(line: 12, column: 56, scope: !84)
!96 = !DILocation(line: 13, column: 50, scope: !71)
!97 = !DILocation(line: 13, column: 5, scope: !71)
!98 = !{i64 12088, i64 12099}
!99 = !DILocation(line: 14, column: 1, scope: !71)
