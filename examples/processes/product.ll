; ModuleID = 'product.c'
source_filename = "product.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@product = global i64 1, align 8, !dbg !0
@factor = global i64 0, align 8, !dbg !14
@.str = private unnamed_addr constant [9 x i8] c"product \00", align 1

; Function Attrs: noinline nounwind optnone
define void @multiply() #0 !dbg !22 {
  %1 = load i64, i64* @factor, align 8, !dbg !26
  %2 = load i64, i64* @product, align 8, !dbg !27
  %3 = mul nsw i64 %2, %1, !dbg !27
  store i64 %3, i64* @product, align 8, !dbg !27
  ret void, !dbg !28
}

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !29 {
  %1 = alloca i64, align 8
  call void @llvm.dbg.declare(metadata i64* %1, metadata !33, metadata !DIExpression()), !dbg !35
  store i64 0, i64* %1, align 8, !dbg !35
  br label %2, !dbg !36

2:                                                ; preds = %6, %0
  %3 = load i64, i64* %1, align 8, !dbg !37
  %4 = icmp slt i64 %3, 3, !dbg !39
  br i1 %4, label %5, label %9, !dbg !40

5:                                                ; preds = %2
  call void @call_kernel(i64 signext 1, i64* @factor) #2, !dbg !41
  call void @multiply() #2, !dbg !43
  br label %6, !dbg !44

6:                                                ; preds = %5
  %7 = load i64, i64* %1, align 8, !dbg !45
  %8 = add nsw i64 %7, 1, !dbg !45
  store i64 %8, i64* %1, align 8, !dbg !45
  br label %2, !dbg !46, !llvm.loop !47

9:                                                ; preds = %2
  %10 = load i64, i64* @product, align 8, !dbg !50
  call void @print(i8* getelementptr inbounds ([9 x i8], [9 x i8]* @.str, i64 0, i64 0), i64 signext %10) #2, !dbg !51
  call void @call_kernel(i64 signext 0, i64* null) #2, !dbg !52
  ret i32 0, !dbg !53
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define internal void @call_kernel(i64 signext %0, i64* %1) #0 !dbg !54 {
  %3 = alloca i64, align 8
  %4 = alloca i64*, align 8
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !59, metadata !DIExpression()), !dbg !60
  store i64* %1, i64** %4, align 8
  call void @llvm.dbg.declare(metadata i64** %4, metadata !61, metadata !DIExpression()), !dbg !62
  %5 = load i64, i64* %3, align 8, !dbg !63
  %6 = load i64*, i64** %4, align 8, !dbg !64
  call void asm sideeffect "$0 -> $$a0\0A$1 -> $$a1\0A%int 1", "r,r,~{$1}"(i64 %5, i64* %6) #3, !dbg !65, !srcloc !66
  ret void, !dbg !67
}

; Function Attrs: noinline nounwind optnone
define internal void @print(i8* %0, i64 signext %1) #0 !dbg !68 {
  %3 = alloca i8*, align 8
  %4 = alloca i64, align 8
  store i8* %0, i8** %3, align 8
  call void @llvm.dbg.declare(metadata i8** %3, metadata !74, metadata !DIExpression()), !dbg !75
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !76, metadata !DIExpression()), !dbg !77
  br label %5, !dbg !78

5:                                                ; preds = %13, %2
  %6 = load i8*, i8** %3, align 8, !dbg !79
  %7 = load i8, i8* %6, align 1, !dbg !82
  %8 = icmp ne i8 %7, 0, !dbg !83
  br i1 %8, label %9, label %16, !dbg !83

9:                                                ; preds = %5
  %10 = load i8*, i8** %3, align 8, !dbg !84
  %11 = load i8, i8* %10, align 1, !dbg !85
  %12 = sext i8 %11 to i64, !dbg !86
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %12) #3, !dbg !87, !srcloc !88
  br label %13, !dbg !87

13:                                               ; preds = %9
  %14 = load i8*, i8** %3, align 8, !dbg !89
  %15 = getelementptr inbounds i8, i8* %14, i32 1, !dbg !89
  store i8* %15, i8** %3, align 8, !dbg !89
  br label %5, !dbg !90, !llvm.loop !91

16:                                               ; preds = %5
  %17 = load i64, i64* %4, align 8, !dbg !93
  call void asm sideeffect "<prd $0>\0A<prc $1>", "r,r,~{$1}"(i64 %17, i64 10) #3, !dbg !94, !srcloc !95
  ret void, !dbg !96
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }
attributes #3 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!16, !17, !18, !19, !20}
!llvm.ident = !{!21}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "product", scope: !2, file: !3, line: 3, type: !12, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !11, globals: !13, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "product.c", directory: ".")
!4 = !{!5}
!5 = !DICompositeType(tag: DW_TAG_enumeration_type, file: !6, line: 2, baseType: !7, size: 32, elements: !8)
!6 = !DIFile(filename: "./calls.h", directory: ".")
!7 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!8 = !{!9, !10}
!9 = !DIEnumerator(name: "CALL_EXIT", value: 0)
!10 = !DIEnumerator(name: "CALL_TICKET", value: 1)
!11 = !{!12}
!12 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!13 = !{!0, !14}
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(name: "factor", scope: !2, file: !3, line: 4, type: !12, isLocal: false, isDefinition: true)
!16 = !{i32 7, !"Dwarf Version", i32 4}
!17 = !{i32 2, !"Debug Info Version", i32 3}
!18 = !{i32 1, !"wchar_size", i32 4}
!19 = !{i32 7, !"PIC Level", i32 1}
!20 = !{i32 7, !"frame-pointer", i32 2}
!21 = !{!"Debian clang version 13.0.1-11+b2"}
!22 = distinct !DISubprogram(name: "multiply", scope: !3, file: !3, line: 6, type: !23, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !25)
!23 = !DISubroutineType(types: !24)
!24 = !{null}
!25 = !{}
!26 = !DILocation(line: 8, column: 16, scope: !22)
!27 = !DILocation(line: 8, column: 13, scope: !22)
!28 = !DILocation(line: 9, column: 1, scope: !22)
!29 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 11, type: !30, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !25)
!30 = !DISubroutineType(types: !31)
!31 = !{!32}
!32 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!33 = !DILocalVariable(name: "round", scope: !34, file: !3, line: 13, type: !12)
!34 = distinct !DILexicalBlock(scope: !29, file: !3, line: 13, column: 5)
!35 = !DILocation(line: 13, column: 15, scope: !34)
!36 = !DILocation(line: 13, column: 10, scope: !34)
!37 = !DILocation(line: 13, column: 26, scope: !38)
!38 = distinct !DILexicalBlock(scope: !34, file: !3, line: 13, column: 5)
!39 = !DILocation(line: 13, column: 32, scope: !38)
!40 = !DILocation(line: 13, column: 5, scope: !34)
!41 = !DILocation(line: 14, column: 9, scope: !42)
!42 = distinct !DILexicalBlock(scope: !38, file: !3, line: 13, column: 46)
!43 = !DILocation(line: 15, column: 9, scope: !42)
!44 = !DILocation(line: 16, column: 5, scope: !42)
!45 = !DILocation(line: 13, column: 42, scope: !38)
!46 = !DILocation(line: 13, column: 5, scope: !38)
!47 = distinct !{!47, !40, !48, !49}
!48 = !DILocation(line: 16, column: 5, scope: !34)
!49 = !{!"llvm.loop.mustprogress"}
!50 = !DILocation(line: 17, column: 23, scope: !29)
!51 = !DILocation(line: 17, column: 5, scope: !29)
!52 = !DILocation(line: 18, column: 5, scope: !29)
!53 = !DILocation(line: 19, column: 5, scope: !29)
!54 = distinct !DISubprogram(name: "call_kernel", scope: !55, file: !55, line: 4, type: !56, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !25)
!55 = !DIFile(filename: "./user.h", directory: ".")
!56 = !DISubroutineType(types: !57)
!57 = !{null, !12, !58}
!58 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!59 = !DILocalVariable(name: "number", arg: 1, scope: !54, file: !55, line: 4, type: !12)
!60 = !DILocation(line: 4, column: 30, scope: !54)
!61 = !DILocalVariable(name: "argument", arg: 2, scope: !54, file: !55, line: 4, type: !58)
!62 = !DILocation(line: 4, column: 44, scope: !54)
!63 = !DILocation(line: 6, column: 61, scope: !54)
!64 = !DILocation(line: 6, column: 74, scope: !54)
!65 = !DILocation(line: 6, column: 5, scope: !54)
!66 = !{i64 11865, i64 11877, i64 11888}
!67 = !DILocation(line: 7, column: 1, scope: !54)
!68 = distinct !DISubprogram(name: "print", scope: !55, file: !55, line: 9, type: !69, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !25)
!69 = !DISubroutineType(types: !70)
!70 = !{null, !71, !12}
!71 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !72, size: 64)
!72 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !73)
!73 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!74 = !DILocalVariable(name: "name", arg: 1, scope: !68, file: !55, line: 9, type: !71)
!75 = !DILocation(line: 9, column: 31, scope: !68)
!76 = !DILocalVariable(name: "value", arg: 2, scope: !68, file: !55, line: 9, type: !12)
!77 = !DILocation(line: 9, column: 42, scope: !68)
!78 = !DILocation(line: 11, column: 5, scope: !68)
!79 = !DILocation(line: 11, column: 13, scope: !80)
!80 = distinct !DILexicalBlock(scope: !81, file: !55, line: 11, column: 5)
!81 = distinct !DILexicalBlock(scope: !68, file: !55, line: 11, column: 5)
!82 = !DILocation(line: 11, column: 12, scope: !80)
!83 = !DILocation(line: 11, column: 5, scope: !81)
!84 = !DILocation(line: 12, column: 51, scope: !80)
!85 = !DILocation(line: 12, column: 50, scope: !80)
!86 = !DILocation(line: 12, column: 44, scope: !80)
!87 = !DILocation(line: 12, column: 9, scope: !80)
!88 = !{i64 12033}
!89 = !DILocation(line: 11, column: 23, scope: !80)
!90 = !DILocation(line: 11, column: 5, scope: !80)
!91 = distinct !{!91, !83, !92, !49}
!92 = !DILocation(line: 12, column: 56, scope: !81)
!93 = !DILocation(line: 13, column: 50, scope: !68)
!94 = !DILocation(line: 13, column: 5, scope: !68)
!95 = !{i64 12087, i64 12098}
!96 = !DILocation(line: 14, column: 1, scope: !68)
