; ModuleID = 'before_start.c'
source_filename = "before_start.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@.str = private unnamed_addr constant [6 x i8] c"least\00", align 1

; Function Attrs: noinline nounwind optnone
define void @sort(i32* %0, i64 signext %1) #0 !dbg !9 {
  %3 = alloca i32*, align 8
  %4 = alloca i64, align 8
  %5 = alloca i64, align 8
  %6 = alloca i32, align 4
  %7 = alloca i64, align 8
  store i32* %0, i32** %3, align 8
  call void @llvm.dbg.declare(metadata i32** %3, metadata !15, metadata !DIExpression()), !dbg !16
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !17, metadata !DIExpression()), !dbg !18
  call void @llvm.dbg.declare(metadata i64* %5, metadata !19, metadata !DIExpression()), !dbg !21
  store i64 1, i64* %5, align 8, !dbg !21
  br label %8, !dbg !22

8:                                                ; preds = %48, %2
  %9 = load i64, i64* %5, align 8, !dbg !23
  %10 = load i64, i64* %4, align 8, !dbg !25
  %11 = icmp slt i64 %9, %10, !dbg !26
  br i1 %11, label %12, label %51, !dbg !27

12:                                               ; preds = %8
  call void @llvm.dbg.declare(metadata i32* %6, metadata !28, metadata !DIExpression()), !dbg !30
  %13 = load i32*, i32** %3, align 8, !dbg !31
  %14 = load i64, i64* %5, align 8, !dbg !32
  %15 = getelementptr inbounds i32, i32* %13, i64 %14, !dbg !31
  %16 = load i32, i32* %15, align 4, !dbg !31
  store i32 %16, i32* %6, align 4, !dbg !30
  call void @llvm.dbg.declare(metadata i64* %7, metadata !33, metadata !DIExpression()), !dbg !34
  %17 = load i64, i64* %5, align 8, !dbg !35
  store i64 %17, i64* %7, align 8, !dbg !34
  br label %18, !dbg !36

18:                                               ; preds = %40, %12
  %19 = load i32*, i32** %3, align 8, !dbg !37
  %20 = load i64, i64* %7, align 8, !dbg !40
  %21 = sub nsw i64 %20, 1, !dbg !41
  %22 = getelementptr inbounds i32, i32* %19, i64 %21, !dbg !37
  %23 = load i32, i32* %22, align 4, !dbg !37
  %24 = load i32, i32* %6, align 4, !dbg !42
  %25 = icmp sgt i32 %23, %24, !dbg !43
  br i1 %25, label %26, label %29, !dbg !44

26:                                               ; preds = %18
  %27 = load i64, i64* %7, align 8, !dbg !45
  %28 = icmp sgt i64 %27, 0, !dbg !46
  br label %29

29:                                               ; preds = %26, %18
  %30 = phi i1 [ false, %18 ], [ %28, %26 ], !dbg !47
  br i1 %30, label %31, label %43, !dbg !48

31:                                               ; preds = %29
  %32 = load i32*, i32** %3, align 8, !dbg !49
  %33 = load i64, i64* %7, align 8, !dbg !50
  %34 = sub nsw i64 %33, 1, !dbg !51
  %35 = getelementptr inbounds i32, i32* %32, i64 %34, !dbg !49
  %36 = load i32, i32* %35, align 4, !dbg !49
  %37 = load i32*, i32** %3, align 8, !dbg !52
  %38 = load i64, i64* %7, align 8, !dbg !53
  %39 = getelementptr inbounds i32, i32* %37, i64 %38, !dbg !52
  store i32 %36, i32* %39, align 4, !dbg !54
  br label %40, !dbg !52

40:                                               ; preds = %31
  %41 = load i64, i64* %7, align 8, !dbg !55
  %42 = add nsw i64 %41, -1, !dbg !55
  store i64 %42, i64* %7, align 8, !dbg !55
  br label %18, !dbg !56, !llvm.loop !57

43:                                               ; preds = %29
  %44 = load i32, i32* %6, align 4, !dbg !60
  %45 = load i32*, i32** %3, align 8, !dbg !61
  %46 = load i64, i64* %7, align 8, !dbg !62
  %47 = getelementptr inbounds i32, i32* %45, i64 %46, !dbg !61
  store i32 %44, i32* %47, align 4, !dbg !63
  br label %48, !dbg !64

48:                                               ; preds = %43
  %49 = load i64, i64* %5, align 8, !dbg !65
  %50 = add nsw i64 %49, 1, !dbg !65
  store i64 %50, i64* %5, align 8, !dbg !65
  br label %8, !dbg !66, !llvm.loop !67

51:                                               ; preds = %8
  ret void, !dbg !69
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !70 {
  %1 = alloca [2 x i32], align 4
  call void @llvm.dbg.declare(metadata [2 x i32]* %1, metadata !73, metadata !DIExpression()), !dbg !77
  %2 = getelementptr inbounds [2 x i32], [2 x i32]* %1, i64 0, i64 0, !dbg !78
  store i32 5, i32* %2, align 4, !dbg !79
  %3 = getelementptr inbounds [2 x i32], [2 x i32]* %1, i64 0, i64 1, !dbg !80
  store i32 3, i32* %3, align 4, !dbg !81
  %4 = getelementptr inbounds [2 x i32], [2 x i32]* %1, i64 0, i64 0, !dbg !82
  call void @sort(i32* %4, i64 signext 2) #2, !dbg !83
  %5 = getelementptr inbounds [2 x i32], [2 x i32]* %1, i64 0, i64 0, !dbg !84
  %6 = load i32, i32* %5, align 4, !dbg !84
  %7 = sext i32 %6 to i64, !dbg !84
  call void @show(i8* getelementptr inbounds ([6 x i8], [6 x i8]* @.str, i64 0, i64 0), i64 signext %7) #2, !dbg !85
  ret i32 0, !dbg !86
}

; Function Attrs: noinline nounwind optnone
define internal void @show(i8* %0, i64 signext %1) #0 !dbg !87 {
  %3 = alloca i8*, align 8
  %4 = alloca i64, align 8
  store i8* %0, i8** %3, align 8
  call void @llvm.dbg.declare(metadata i8** %3, metadata !94, metadata !DIExpression()), !dbg !95
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !96, metadata !DIExpression()), !dbg !97
  br label %5, !dbg !98

5:                                                ; preds = %9, %2
  %6 = load i8*, i8** %3, align 8, !dbg !99
  %7 = load i8, i8* %6, align 1, !dbg !100
  %8 = icmp ne i8 %7, 0, !dbg !98
  br i1 %8, label %9, label %14, !dbg !98

9:                                                ; preds = %5
  %10 = load i8*, i8** %3, align 8, !dbg !101
  %11 = getelementptr inbounds i8, i8* %10, i32 1, !dbg !101
  store i8* %11, i8** %3, align 8, !dbg !101
  %12 = load i8, i8* %10, align 1, !dbg !102
  %13 = sext i8 %12 to i64, !dbg !102
  call void @put_char(i64 signext %13) #2, !dbg !103
  br label %5, !dbg !98, !llvm.loop !104

14:                                               ; preds = %5
  call void @put_char(i64 signext 61) #2, !dbg !106
  %15 = load i64, i64* %4, align 8, !dbg !107
  call void @put_dec(i64 signext %15) #2, !dbg !108
  call void @put_char(i64 signext 10) #2, !dbg !109
  ret void, !dbg !110
}

; Function Attrs: noinline nounwind optnone
define internal void @put_char(i64 signext %0) #0 !dbg !111 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !114, metadata !DIExpression()), !dbg !115
  %3 = load i64, i64* %2, align 8, !dbg !116
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #3, !dbg !117, !srcloc !118
  ret void, !dbg !119
}

; Function Attrs: noinline nounwind optnone
define internal void @put_dec(i64 signext %0) #0 !dbg !120 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !121, metadata !DIExpression()), !dbg !122
  %3 = load i64, i64* %2, align 8, !dbg !123
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #3, !dbg !124, !srcloc !125
  ret void, !dbg !126
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }
attributes #3 = { nounwind }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!3, !4, !5, !6, !7}
!llvm.ident = !{!8}

!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !2, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "before_start.c", directory: ".")
!2 = !{}
!3 = !{i32 7, !"Dwarf Version", i32 4}
!4 = !{i32 2, !"Debug Info Version", i32 3}
!5 = !{i32 1, !"wchar_size", i32 4}
!6 = !{i32 7, !"PIC Level", i32 1}
!7 = !{i32 7, !"frame-pointer", i32 2}
!8 = !{!"Debian clang version 13.0.1-11+b2"}
!9 = distinct !DISubprogram(name: "sort", scope: !1, file: !1, line: 4, type: !10, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !2)
!10 = !DISubroutineType(types: !11)
!11 = !{null, !12, !14}
!12 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!13 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!14 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!15 = !DILocalVariable(name: "items", arg: 1, scope: !9, file: !1, line: 4, type: !12)
!16 = !DILocation(line: 4, column: 16, scope: !9)
!17 = !DILocalVariable(name: "count", arg: 2, scope: !9, file: !1, line: 4, type: !14)
!18 = !DILocation(line: 4, column: 28, scope: !9)
!19 = !DILocalVariable(name: "i", scope: !20, file: !1, line: 6, type: !14)
!20 = distinct !DILexicalBlock(scope: !9, file: !1, line: 6, column: 2)
!21 = !DILocation(line: 6, column: 12, scope: !20)
!22 = !DILocation(line: 6, column: 7, scope: !20)
!23 = !DILocation(line: 6, column: 19, scope: !24)
!24 = distinct !DILexicalBlock(scope: !20, file: !1, line: 6, column: 2)
!25 = !DILocation(line: 6, column: 23, scope: !24)
!26 = !DILocation(line: 6, column: 21, scope: !24)
!27 = !DILocation(line: 6, column: 2, scope: !20)
!28 = !DILocalVariable(name: "item", scope: !29, file: !1, line: 7, type: !13)
!29 = distinct !DILexicalBlock(scope: !24, file: !1, line: 6, column: 35)
!30 = !DILocation(line: 7, column: 7, scope: !29)
!31 = !DILocation(line: 7, column: 14, scope: !29)
!32 = !DILocation(line: 7, column: 20, scope: !29)
!33 = !DILocalVariable(name: "j", scope: !29, file: !1, line: 8, type: !14)
!34 = !DILocation(line: 8, column: 8, scope: !29)
!35 = !DILocation(line: 8, column: 12, scope: !29)
!36 = !DILocation(line: 9, column: 3, scope: !29)
!37 = !DILocation(line: 9, column: 10, scope: !38)
!38 = distinct !DILexicalBlock(scope: !39, file: !1, line: 9, column: 3)
!39 = distinct !DILexicalBlock(scope: !29, file: !1, line: 9, column: 3)
!40 = !DILocation(line: 9, column: 16, scope: !38)
!41 = !DILocation(line: 9, column: 18, scope: !38)
!42 = !DILocation(line: 9, column: 25, scope: !38)
!43 = !DILocation(line: 9, column: 23, scope: !38)
!44 = !DILocation(line: 9, column: 30, scope: !38)
!45 = !DILocation(line: 9, column: 33, scope: !38)
!46 = !DILocation(line: 9, column: 35, scope: !38)
!47 = !DILocation(line: 0, scope: !38)
!48 = !DILocation(line: 9, column: 3, scope: !39)
!49 = !DILocation(line: 10, column: 15, scope: !38)
!50 = !DILocation(line: 10, column: 21, scope: !38)
!51 = !DILocation(line: 10, column: 23, scope: !38)
!52 = !DILocation(line: 10, column: 4, scope: !38)
!53 = !DILocation(line: 10, column: 10, scope: !38)
!54 = !DILocation(line: 10, column: 13, scope: !38)
!55 = !DILocation(line: 9, column: 41, scope: !38)
!56 = !DILocation(line: 9, column: 3, scope: !38)
!57 = distinct !{!57, !48, !58, !59}
!58 = !DILocation(line: 10, column: 26, scope: !39)
!59 = !{!"llvm.loop.mustprogress"}
!60 = !DILocation(line: 11, column: 14, scope: !29)
!61 = !DILocation(line: 11, column: 3, scope: !29)
!62 = !DILocation(line: 11, column: 9, scope: !29)
!63 = !DILocation(line: 11, column: 12, scope: !29)
!64 = !DILocation(line: 12, column: 2, scope: !29)
!65 = !DILocation(line: 6, column: 31, scope: !24)
!66 = !DILocation(line: 6, column: 2, scope: !24)
!67 = distinct !{!67, !27, !68, !59}
!68 = !DILocation(line: 12, column: 2, scope: !20)
!69 = !DILocation(line: 13, column: 1, scope: !9)
!70 = distinct !DISubprogram(name: "main", scope: !1, file: !1, line: 15, type: !71, scopeLine: 16, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !2)
!71 = !DISubroutineType(types: !72)
!72 = !{!13}
!73 = !DILocalVariable(name: "items", scope: !70, file: !1, line: 17, type: !74)
!74 = !DICompositeType(tag: DW_TAG_array_type, baseType: !13, size: 64, elements: !75)
!75 = !{!76}
!76 = !DISubrange(count: 2)
!77 = !DILocation(line: 17, column: 6, scope: !70)
!78 = !DILocation(line: 18, column: 2, scope: !70)
!79 = !DILocation(line: 18, column: 11, scope: !70)
!80 = !DILocation(line: 19, column: 2, scope: !70)
!81 = !DILocation(line: 19, column: 11, scope: !70)
!82 = !DILocation(line: 20, column: 7, scope: !70)
!83 = !DILocation(line: 20, column: 2, scope: !70)
!84 = !DILocation(line: 21, column: 16, scope: !70)
!85 = !DILocation(line: 21, column: 2, scope: !70)
!86 = !DILocation(line: 22, column: 2, scope: !70)
!87 = distinct !DISubprogram(name: "show", scope: !88, file: !88, line: 5, type: !89, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !0, retainedNodes: !2)
!88 = !DIFile(filename: "./out.h", directory: ".")
!89 = !DISubroutineType(types: !90)
!90 = !{null, !91, !14}
!91 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !92, size: 64)
!92 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !93)
!93 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!94 = !DILocalVariable(name: "label", arg: 1, scope: !87, file: !88, line: 5, type: !91)
!95 = !DILocation(line: 5, column: 30, scope: !87)
!96 = !DILocalVariable(name: "v", arg: 2, scope: !87, file: !88, line: 5, type: !14)
!97 = !DILocation(line: 5, column: 42, scope: !87)
!98 = !DILocation(line: 7, column: 2, scope: !87)
!99 = !DILocation(line: 7, column: 10, scope: !87)
!100 = !DILocation(line: 7, column: 9, scope: !87)
!101 = !DILocation(line: 8, column: 18, scope: !87)
!102 = !DILocation(line: 8, column: 12, scope: !87)
!103 = !DILocation(line: 8, column: 3, scope: !87)
!104 = distinct !{!104, !98, !105, !59}
!105 = !DILocation(line: 8, column: 20, scope: !87)
!106 = !DILocation(line: 9, column: 2, scope: !87)
!107 = !DILocation(line: 10, column: 10, scope: !87)
!108 = !DILocation(line: 10, column: 2, scope: !87)
!109 = !DILocation(line: 11, column: 2, scope: !87)
!110 = !DILocation(line: 12, column: 1, scope: !87)
!111 = distinct !DISubprogram(name: "put_char", scope: !88, file: !88, line: 2, type: !112, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !0, retainedNodes: !2)
!112 = !DISubroutineType(types: !113)
!113 = !{null, !14}
!114 = !DILocalVariable(name: "c", arg: 1, scope: !111, file: !88, line: 2, type: !14)
!115 = !DILocation(line: 2, column: 27, scope: !111)
!116 = !DILocation(line: 2, column: 67, scope: !111)
!117 = !DILocation(line: 2, column: 32, scope: !111)
!118 = !{i64 11921}
!119 = !DILocation(line: 2, column: 72, scope: !111)
!120 = distinct !DISubprogram(name: "put_dec", scope: !88, file: !88, line: 3, type: !112, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !0, retainedNodes: !2)
!121 = !DILocalVariable(name: "v", arg: 1, scope: !120, file: !88, line: 3, type: !14)
!122 = !DILocation(line: 3, column: 26, scope: !120)
!123 = !DILocation(line: 3, column: 66, scope: !120)
!124 = !DILocation(line: 3, column: 31, scope: !120)
!125 = !{i64 11993}
!126 = !DILocation(line: 3, column: 71, scope: !120)
