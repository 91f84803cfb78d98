; ModuleID = 'narrow.c'
source_filename = "narrow.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%union.word = type { i64 }

@.str = private unnamed_addr constant [4 x i8] c"low\00", align 1
@.str.1 = private unnamed_addr constant [7 x i8] c"window\00", align 1

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !9 {
  %1 = alloca %union.word, align 8
  %2 = alloca i64, align 8
  %3 = alloca i64, align 8
  call void @llvm.dbg.declare(metadata %union.word* %1, metadata !13, metadata !DIExpression()), !dbg !23
  %4 = bitcast %union.word* %1 to [8 x i8]*, !dbg !24
  %5 = getelementptr inbounds [8 x i8], [8 x i8]* %4, i64 0, i64 0, !dbg !25
  store i8 97, i8* %5, align 8, !dbg !26
  %6 = bitcast %union.word* %1 to [8 x i8]*, !dbg !27
  %7 = getelementptr inbounds [8 x i8], [8 x i8]* %6, i64 0, i64 1, !dbg !28
  store i8 1, i8* %7, align 1, !dbg !29
  %8 = bitcast %union.word* %1 to i64*, !dbg !30
  %9 = load i64, i64* %8, align 8, !dbg !30
  call void @put_char(i64 signext %9) #2, !dbg !31
  %10 = bitcast %union.word* %1 to i64*, !dbg !32
  %11 = load i64, i64* %10, align 8, !dbg !32
  %12 = icmp ne i64 %11, 0, !dbg !34
  br i1 %12, label %13, label %19, !dbg !35

13:                                               ; preds = %0
  %14 = bitcast %union.word* %1 to i64*, !dbg !36
  %15 = load i64, i64* %14, align 8, !dbg !36
  %16 = add i64 %15, 1, !dbg !37
  %17 = mul i64 %16, 3, !dbg !38
  %18 = and i64 %17, 65535, !dbg !39
  call void @show(i8* getelementptr inbounds ([4 x i8], [4 x i8]* @.str, i64 0, i64 0), i64 signext %18) #2, !dbg !40
  br label %19, !dbg !40

19:                                               ; preds = %13, %0
  call void @llvm.dbg.declare(metadata i64* %2, metadata !41, metadata !DIExpression()), !dbg !42
  call void @llvm.dbg.declare(metadata i64* %3, metadata !43, metadata !DIExpression()), !dbg !46
  store i64 0, i64* %3, align 8, !dbg !46
  br label %20, !dbg !47

20:                                               ; preds = %28, %19
  %21 = load i64, i64* %3, align 8, !dbg !48
  %22 = icmp slt i64 %21, 8, !dbg !50
  br i1 %22, label %23, label %31, !dbg !51

23:                                               ; preds = %20
  %24 = load i64, i64* %2, align 8, !dbg !52
  %25 = shl i64 %24, 8, !dbg !53
  %26 = load i64, i64* %3, align 8, !dbg !54
  %27 = or i64 %25, %26, !dbg !55
  store i64 %27, i64* %2, align 8, !dbg !56
  br label %28, !dbg !57

28:                                               ; preds = %23
  %29 = load i64, i64* %3, align 8, !dbg !58
  %30 = add nsw i64 %29, 1, !dbg !58
  store i64 %30, i64* %3, align 8, !dbg !58
  br label %20, !dbg !59, !llvm.loop !60

31:                                               ; preds = %20
  %32 = load i64, i64* %2, align 8, !dbg !63
  call void @show(i8* getelementptr inbounds ([7 x i8], [7 x i8]* @.str.1, i64 0, i64 0), i64 signext %32) #2, !dbg !64
  ret i32 0, !dbg !65
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define internal void @put_char(i64 signext %0) #0 !dbg !66 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !70, metadata !DIExpression()), !dbg !71
  %3 = load i64, i64* %2, align 8, !dbg !72
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #3, !dbg !73, !srcloc !74
  ret void, !dbg !75
}

; Function Attrs: noinline nounwind optnone
define internal void @show(i8* %0, i64 signext %1) #0 !dbg !76 {
  %3 = alloca i8*, align 8
  %4 = alloca i64, align 8
  store i8* %0, i8** %3, align 8
  call void @llvm.dbg.declare(metadata i8** %3, metadata !82, metadata !DIExpression()), !dbg !83
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !84, metadata !DIExpression()), !dbg !85
  br label %5, !dbg !86

5:                                                ; preds = %9, %2
  %6 = load i8*, i8** %3, align 8, !dbg !87
  %7 = load i8, i8* %6, align 1, !dbg !88
  %8 = icmp ne i8 %7, 0, !dbg !86
  br i1 %8, label %9, label %14, !dbg !86

9:                                                ; preds = %5
  %10 = load i8*, i8** %3, align 8, !dbg !89
  %11 = getelementptr inbounds i8, i8* %10, i32 1, !dbg !89
  store i8* %11, i8** %3, align 8, !dbg !89
  %12 = load i8, i8* %10, align 1, !dbg !90
  %13 = sext i8 %12 to i64, !dbg !90
  call void @put_char(i64 signext %13) #2, !dbg !91
  br label %5, !dbg !86, !llvm.loop !92

14:                                               ; preds = %5
  call void @put_char(i64 signext 61) #2, !dbg !94
  %15 = load i64, i64* %4, align 8, !dbg !95
  call void @put_dec(i64 signext %15) #2, !dbg !96
  call void @put_char(i64 signext 10) #2, !dbg !97
  ret void, !dbg !98
}

; Function Attrs: noinline nounwind optnone
define internal void @put_dec(i64 signext %0) #0 !dbg !99 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !100, metadata !DIExpression()), !dbg !101
  %3 = load i64, i64* %2, align 8, !dbg !102
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #3, !dbg !103, !srcloc !104
  ret void, !dbg !105
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }
attributes #3 = { nounwind }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!3, !4, !5, !6, !7}
!llvm.ident = !{!8}

!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !2, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "narrow.c", directory: ".")
!2 = !{}
!3 = !{i32 7, !"Dwarf Version", i32 4}
!4 = !{i32 2, !"Debug Info Version", i32 3}
!5 = !{i32 1, !"wchar_size", i32 4}
!6 = !{i32 7, !"PIC Level", i32 1}
!7 = !{i32 7, !"frame-pointer", i32 2}
!8 = !{!"Debian clang version 13.0.1-11+b2"}
!9 = distinct !DISubprogram(name: "main", scope: !1, file: !1, line: 6, type: !10, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !2)
!10 = !DISubroutineType(types: !11)
!11 = !{!12}
!12 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!13 = !DILocalVariable(name: "word", scope: !9, file: !1, line: 8, type: !14)
!14 = distinct !DICompositeType(tag: DW_TAG_union_type, name: "word", file: !1, line: 4, size: 64, elements: !15)
!15 = !{!16, !18}
!16 = !DIDerivedType(tag: DW_TAG_member, name: "whole", scope: !14, file: !1, line: 4, baseType: !17, size: 64)
!17 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!18 = !DIDerivedType(tag: DW_TAG_member, name: "bytes", scope: !14, file: !1, line: 4, baseType: !19, size: 64)
!19 = !DICompositeType(tag: DW_TAG_array_type, baseType: !20, size: 64, elements: !21)
!20 = !DIBasicType(name: "unsigned char", size: 8, encoding: DW_ATE_unsigned_char)
!21 = !{!22}
!22 = !DISubrange(count: 8)
!23 = !DILocation(line: 8, column: 13, scope: !9)
!24 = !DILocation(line: 9, column: 7, scope: !9)
!25 = !DILocation(line: 9, column: 2, scope: !9)
!26 = !DILocation(line: 9, column: 16, scope: !9)
!27 = !DILocation(line: 10, column: 7, scope: !9)
!28 = !DILocation(line: 10, column: 2, scope: !9)
!29 = !DILocation(line: 10, column: 16, scope: !9)
!30 = !DILocation(line: 11, column: 16, scope: !9)
!31 = !DILocation(line: 11, column: 2, scope: !9)
!32 = !DILocation(line: 12, column: 11, scope: !33)
!33 = distinct !DILexicalBlock(scope: !9, file: !1, line: 12, column: 6)
!34 = !DILocation(line: 12, column: 17, scope: !33)
!35 = !DILocation(line: 12, column: 6, scope: !9)
!36 = !DILocation(line: 13, column: 21, scope: !33)
!37 = !DILocation(line: 13, column: 27, scope: !33)
!38 = !DILocation(line: 13, column: 32, scope: !33)
!39 = !DILocation(line: 13, column: 36, scope: !33)
!40 = !DILocation(line: 13, column: 3, scope: !33)
!41 = !DILocalVariable(name: "window", scope: !9, file: !1, line: 14, type: !17)
!42 = !DILocation(line: 14, column: 16, scope: !9)
!43 = !DILocalVariable(name: "i", scope: !44, file: !1, line: 15, type: !45)
!44 = distinct !DILexicalBlock(scope: !9, file: !1, line: 15, column: 2)
!45 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!46 = !DILocation(line: 15, column: 12, scope: !44)
!47 = !DILocation(line: 15, column: 7, scope: !44)
!48 = !DILocation(line: 15, column: 19, scope: !49)
!49 = distinct !DILexicalBlock(scope: !44, file: !1, line: 15, column: 2)
!50 = !DILocation(line: 15, column: 21, scope: !49)
!51 = !DILocation(line: 15, column: 2, scope: !44)
!52 = !DILocation(line: 16, column: 12, scope: !49)
!53 = !DILocation(line: 16, column: 19, scope: !49)
!54 = !DILocation(line: 16, column: 26, scope: !49)
!55 = !DILocation(line: 16, column: 24, scope: !49)
!56 = !DILocation(line: 16, column: 10, scope: !49)
!57 = !DILocation(line: 16, column: 3, scope: !49)
!58 = !DILocation(line: 15, column: 27, scope: !49)
!59 = !DILocation(line: 15, column: 2, scope: !49)
!60 = distinct !{!60, !51, !61, !62}
!61 = !DILocation(line: 16, column: 26, scope: !44)
!62 = !{!"llvm.loop.mustprogress"}
!63 = !DILocation(line: 17, column: 17, scope: !9)
!64 = !DILocation(line: 17, column: 2, scope: !9)
!65 = !DILocation(line: 18, column: 2, scope: !9)
!66 = distinct !DISubprogram(name: "put_char", scope: !67, file: !67, line: 2, type: !68, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !0, retainedNodes: !2)
!67 = !DIFile(filename: "./out.h", directory: ".")
!68 = !DISubroutineType(types: !69)
!69 = !{null, !45}
!70 = !DILocalVariable(name: "c", arg: 1, scope: !66, file: !67, line: 2, type: !45)
!71 = !DILocation(line: 2, column: 27, scope: !66)
!72 = !DILocation(line: 2, column: 67, scope: !66)
!73 = !DILocation(line: 2, column: 32, scope: !66)
!74 = !{i64 11952}
!75 = !DILocation(line: 2, column: 72, scope: !66)
!76 = distinct !DISubprogram(name: "show", scope: !67, file: !67, line: 5, type: !77, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !0, retainedNodes: !2)
!77 = !DISubroutineType(types: !78)
!78 = !{null, !79, !45}
!79 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !80, size: 64)
!80 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !81)
!81 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!82 = !DILocalVariable(name: "label", arg: 1, scope: !76, file: !67, line: 5, type: !79)
!83 = !DILocation(line: 5, column: 30, scope: !76)
!84 = !DILocalVariable(name: "v", arg: 2, scope: !76, file: !67, line: 5, type: !45)
!85 = !DILocation(line: 5, column: 42, scope: !76)
!86 = !DILocation(line: 7, column: 2, scope: !76)
!87 = !DILocation(line: 7, column: 10, scope: !76)
!88 = !DILocation(line: 7, column: 9, scope: !76)
!89 = !DILocation(line: 8, column: 18, scope: !76)
!90 = !DILocation(line: 8, column: 12, scope: !76)
!91 = !DILocation(line: 8, column: 3, scope: !76)
!92 = distinct !{!92, !86, !93, !62}
!93 = !DILocation(line: 8, column: 20, scope: !76)
!94 = !DILocation(line: 9, column: 2, scope: !76)
!95 = !DILocation(line: 10, column: 10, scope: !76)
!96 = !DILocation(line: 10, column: 2, scope: !76)
!97 = !DILocation(line: 11, column: 2, scope: !76)
!98 = !DILocation(line: 12, column: 1, scope: !76)
!99 = distinct !DISubprogram(name: "put_dec", scope: !67, file: !67, line: 3, type: !68, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !0, retainedNodes: !2)
!100 = !DILocalVariable(name: "v", arg: 1, scope: !99, file: !67, line: 3, type: !45)
!101 = !DILocation(line: 3, column: 26, scope: !99)
!102 = !DILocation(line: 3, column: 66, scope: !99)
!103 = !DILocation(line: 3, column: 31, scope: !99)
!104 = !{i64 12024}
!105 = !DILocation(line: 3, column: 71, scope: !99)
