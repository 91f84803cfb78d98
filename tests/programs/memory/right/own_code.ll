; ModuleID = 'own_code.c'
source_filename = "own_code.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.scope = type { %struct.scope*, i64 }

@.str = private unnamed_addr constant [4 x i8] c"sum\00", align 1
@.str.1 = private unnamed_addr constant [9 x i8] c"has code\00", align 1

; Function Attrs: noinline nounwind optnone
define i64 @sum(%struct.scope* %0, i64 signext %1) #0 !dbg !14 {
  %3 = alloca i64, align 8
  %4 = alloca %struct.scope*, align 8
  %5 = alloca i64, align 8
  %6 = alloca %struct.scope, align 8
  %7 = alloca i64, align 8
  %8 = alloca %struct.scope*, align 8
  store %struct.scope* %0, %struct.scope** %4, align 8
  call void @llvm.dbg.declare(metadata %struct.scope** %4, metadata !22, metadata !DIExpression()), !dbg !23
  store i64 %1, i64* %5, align 8
  call void @llvm.dbg.declare(metadata i64* %5, metadata !24, metadata !DIExpression()), !dbg !25
  call void @llvm.dbg.declare(metadata %struct.scope* %6, metadata !26, metadata !DIExpression()), !dbg !27
  %9 = load %struct.scope*, %struct.scope** %4, align 8, !dbg !28
  %10 = getelementptr inbounds %struct.scope, %struct.scope* %6, i32 0, i32 0, !dbg !29
  store %struct.scope* %9, %struct.scope** %10, align 8, !dbg !30
  %11 = load i64, i64* %5, align 8, !dbg !31
  %12 = getelementptr inbounds %struct.scope, %struct.scope* %6, i32 0, i32 1, !dbg !32
  store i64 %11, i64* %12, align 8, !dbg !33
  %13 = load i64, i64* %5, align 8, !dbg !34
  %14 = icmp ne i64 %13, 0, !dbg !34
  br i1 %14, label %15, label %22, !dbg !36

15:                                               ; preds = %2
  %16 = load i64, i64* %5, align 8, !dbg !37
  %17 = sub nsw i64 %16, 1, !dbg !38
  %18 = call i64 @sum(%struct.scope* %6, i64 signext %17) #2, !dbg !39
  %19 = getelementptr inbounds %struct.scope, %struct.scope* %6, i32 0, i32 1, !dbg !40
  %20 = load i64, i64* %19, align 8, !dbg !40
  %21 = add nsw i64 %18, %20, !dbg !41
  store i64 %21, i64* %3, align 8, !dbg !42
  br label %38, !dbg !42

22:                                               ; preds = %2
  call void @llvm.dbg.declare(metadata i64* %7, metadata !43, metadata !DIExpression()), !dbg !44
  store i64 0, i64* %7, align 8, !dbg !44
  call void @llvm.dbg.declare(metadata %struct.scope** %8, metadata !45, metadata !DIExpression()), !dbg !47
  store %struct.scope* %6, %struct.scope** %8, align 8, !dbg !47
  br label %23, !dbg !48

23:                                               ; preds = %32, %22
  %24 = load %struct.scope*, %struct.scope** %8, align 8, !dbg !49
  %25 = icmp ne %struct.scope* %24, null, !dbg !51
  br i1 %25, label %26, label %36, !dbg !51

26:                                               ; preds = %23
  %27 = load %struct.scope*, %struct.scope** %8, align 8, !dbg !52
  %28 = getelementptr inbounds %struct.scope, %struct.scope* %27, i32 0, i32 1, !dbg !53
  %29 = load i64, i64* %28, align 8, !dbg !53
  %30 = load i64, i64* %7, align 8, !dbg !54
  %31 = add nsw i64 %30, %29, !dbg !54
  store i64 %31, i64* %7, align 8, !dbg !54
  br label %32, !dbg !55

32:                                               ; preds = %26
  %33 = load %struct.scope*, %struct.scope** %8, align 8, !dbg !56
  %34 = getelementptr inbounds %struct.scope, %struct.scope* %33, i32 0, i32 0, !dbg !57
  %35 = load %struct.scope*, %struct.scope** %34, align 8, !dbg !57
  store %struct.scope* %35, %struct.scope** %8, align 8, !dbg !58
  br label %23, !dbg !59, !llvm.loop !60

36:                                               ; preds = %23
  %37 = load i64, i64* %7, align 8, !dbg !63
  store i64 %37, i64* %3, align 8, !dbg !64
  br label %38, !dbg !64

38:                                               ; preds = %36, %15
  %39 = load i64, i64* %3, align 8, !dbg !65
  ret i64 %39, !dbg !65
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !66 {
  %1 = call i64 @sum(%struct.scope* null, i64 signext 3000) #2, !dbg !70
  call void @show(i8* getelementptr inbounds ([4 x i8], [4 x i8]* @.str, i64 0, i64 0), i64 signext %1) #2, !dbg !71
  %2 = load volatile i64, i64* bitcast (i64 (%struct.scope*, i64)* @sum to i64*), align 8, !dbg !72
  %3 = icmp ne i64 %2, 0, !dbg !73
  %4 = zext i1 %3 to i32, !dbg !73
  %5 = sext i32 %4 to i64, !dbg !72
  call void @show(i8* getelementptr inbounds ([9 x i8], [9 x i8]* @.str.1, i64 0, i64 0), i64 signext %5) #2, !dbg !74
  ret i32 0, !dbg !75
}

; Function Attrs: noinline nounwind optnone
define internal void @show(i8* %0, i64 signext %1) #0 !dbg !76 {
  %3 = alloca i8*, align 8
  %4 = alloca i64, align 8
  store i8* %0, i8** %3, align 8
  call void @llvm.dbg.declare(metadata i8** %3, metadata !83, metadata !DIExpression()), !dbg !84
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !85, metadata !DIExpression()), !dbg !86
  br label %5, !dbg !87

5:                                                ; preds = %9, %2
  %6 = load i8*, i8** %3, align 8, !dbg !88
  %7 = load i8, i8* %6, align 1, !dbg !89
  %8 = icmp ne i8 %7, 0, !dbg !87
  br i1 %8, label %9, label %14, !dbg !87

9:                                                ; preds = %5
  %10 = load i8*, i8** %3, align 8, !dbg !90
  %11 = getelementptr inbounds i8, i8* %10, i32 1, !dbg !90
  store i8* %11, i8** %3, align 8, !dbg !90
  %12 = load i8, i8* %10, align 1, !dbg !91
  %13 = sext i8 %12 to i64, !dbg !91
  call void @put_char(i64 signext %13) #2, !dbg !92
  br label %5, !dbg !87, !llvm.loop !93

14:                                               ; preds = %5
  call void @put_char(i64 signext 61) #2, !dbg !95
  %15 = load i64, i64* %4, align 8, !dbg !96
  call void @put_dec(i64 signext %15) #2, !dbg !97
  call void @put_char(i64 signext 10) #2, !dbg !98
  ret void, !dbg !99
}

; Function Attrs: noinline nounwind optnone
define internal void @put_char(i64 signext %0) #0 !dbg !100 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !103, metadata !DIExpression()), !dbg !104
  %3 = load i64, i64* %2, align 8, !dbg !105
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #3, !dbg !106, !srcloc !107
  ret void, !dbg !108
}

; Function Attrs: noinline nounwind optnone
define internal void @put_dec(i64 signext %0) #0 !dbg !109 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !110, metadata !DIExpression()), !dbg !111
  %3 = load i64, i64* %2, align 8, !dbg !112
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #3, !dbg !113, !srcloc !114
  ret void, !dbg !115
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }
attributes #3 = { nounwind }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!8, !9, !10, !11, !12}
!llvm.ident = !{!13}

!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !2, retainedTypes: !3, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "own_code.c", directory: ".")
!2 = !{}
!3 = !{!4, !7}
!4 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !5, size: 64)
!5 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !6)
!6 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!7 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!8 = !{i32 7, !"Dwarf Version", i32 4}
!9 = !{i32 2, !"Debug Info Version", i32 3}
!10 = !{i32 1, !"wchar_size", i32 4}
!11 = !{i32 7, !"PIC Level", i32 1}
!12 = !{i32 7, !"frame-pointer", i32 2}
!13 = !{!"Debian clang version 13.0.1-11+b2"}
!14 = distinct !DISubprogram(name: "sum", scope: !1, file: !1, line: 6, type: !15, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !2)
!15 = !DISubroutineType(types: !16)
!16 = !{!6, !17, !6}
!17 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !18, size: 64)
!18 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "scope", file: !1, line: 4, size: 128, elements: !19)
!19 = !{!20, !21}
!20 = !DIDerivedType(tag: DW_TAG_member, name: "outer", scope: !18, file: !1, line: 4, baseType: !17, size: 64)
!21 = !DIDerivedType(tag: DW_TAG_member, name: "value", scope: !18, file: !1, line: 4, baseType: !6, size: 64, offset: 64)
!22 = !DILocalVariable(name: "outer", arg: 1, scope: !14, file: !1, line: 6, type: !17)
!23 = !DILocation(line: 6, column: 24, scope: !14)
!24 = !DILocalVariable(name: "n", arg: 2, scope: !14, file: !1, line: 6, type: !6)
!25 = !DILocation(line: 6, column: 36, scope: !14)
!26 = !DILocalVariable(name: "scope", scope: !14, file: !1, line: 8, type: !18)
!27 = !DILocation(line: 8, column: 15, scope: !14)
!28 = !DILocation(line: 9, column: 16, scope: !14)
!29 = !DILocation(line: 9, column: 8, scope: !14)
!30 = !DILocation(line: 9, column: 14, scope: !14)
!31 = !DILocation(line: 10, column: 16, scope: !14)
!32 = !DILocation(line: 10, column: 8, scope: !14)
!33 = !DILocation(line: 10, column: 14, scope: !14)
!34 = !DILocation(line: 11, column: 6, scope: !35)
!35 = distinct !DILexicalBlock(scope: !14, file: !1, line: 11, column: 6)
!36 = !DILocation(line: 11, column: 6, scope: !14)
!37 = !DILocation(line: 12, column: 22, scope: !35)
!38 = !DILocation(line: 12, column: 24, scope: !35)
!39 = !DILocation(line: 12, column: 10, scope: !35)
!40 = !DILocation(line: 12, column: 37, scope: !35)
!41 = !DILocation(line: 12, column: 29, scope: !35)
!42 = !DILocation(line: 12, column: 3, scope: !35)
!43 = !DILocalVariable(name: "total", scope: !14, file: !1, line: 13, type: !6)
!44 = !DILocation(line: 13, column: 7, scope: !14)
!45 = !DILocalVariable(name: "at", scope: !46, file: !1, line: 14, type: !17)
!46 = distinct !DILexicalBlock(scope: !14, file: !1, line: 14, column: 2)
!47 = !DILocation(line: 14, column: 21, scope: !46)
!48 = !DILocation(line: 14, column: 7, scope: !46)
!49 = !DILocation(line: 14, column: 34, scope: !50)
!50 = distinct !DILexicalBlock(scope: !46, file: !1, line: 14, column: 2)
!51 = !DILocation(line: 14, column: 2, scope: !46)
!52 = !DILocation(line: 15, column: 12, scope: !50)
!53 = !DILocation(line: 15, column: 16, scope: !50)
!54 = !DILocation(line: 15, column: 9, scope: !50)
!55 = !DILocation(line: 15, column: 3, scope: !50)
!56 = !DILocation(line: 14, column: 43, scope: !50)
!57 = !DILocation(line: 14, column: 47, scope: !50)
!58 = !DILocation(line: 14, column: 41, scope: !50)
!59 = !DILocation(line: 14, column: 2, scope: !50)
!60 = distinct !{!60, !51, !61, !62}
!61 = !DILocation(line: 15, column: 16, scope: !46)
!62 = !{!"llvm.loop.mustprogress"}
!63 = !DILocation(line: 16, column: 9, scope: !14)
!64 = !DILocation(line: 16, column: 2, scope: !14)
!65 = !DILocation(line: 17, column: 1, scope: !14)
!66 = distinct !DISubprogram(name: "main", scope: !1, file: !1, line: 19, type: !67, scopeLine: 20, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !2)
!67 = !DISubroutineType(types: !68)
!68 = !{!69}
!69 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!70 = !DILocation(line: 21, column: 14, scope: !66)
!71 = !DILocation(line: 21, column: 2, scope: !66)
!72 = !DILocation(line: 22, column: 19, scope: !66)
!73 = !DILocation(line: 22, column: 58, scope: !66)
!74 = !DILocation(line: 22, column: 2, scope: !66)
!75 = !DILocation(line: 23, column: 2, scope: !66)
!76 = distinct !DISubprogram(name: "show", scope: !77, file: !77, line: 5, type: !78, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !0, retainedNodes: !2)
!77 = !DIFile(filename: "./out.h", directory: ".")
!78 = !DISubroutineType(types: !79)
!79 = !{null, !80, !6}
!80 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !81, size: 64)
!81 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !82)
!82 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!83 = !DILocalVariable(name: "label", arg: 1, scope: !76, file: !77, line: 5, type: !80)
!84 = !DILocation(line: 5, column: 30, scope: !76)
!85 = !DILocalVariable(name: "v", arg: 2, scope: !76, file: !77, line: 5, type: !6)
!86 = !DILocation(line: 5, column: 42, scope: !76)
!87 = !DILocation(line: 7, column: 2, scope: !76)
!88 = !DILocation(line: 7, column: 10, scope: !76)
!89 = !DILocation(line: 7, column: 9, scope: !76)
!90 = !DILocation(line: 8, column: 18, scope: !76)
!91 = !DILocation(line: 8, column: 12, scope: !76)
!92 = !DILocation(line: 8, column: 3, scope: !76)
!93 = distinct !{!93, !87, !94, !62}
!94 = !DILocation(line: 8, column: 20, scope: !76)
!95 = !DILocation(line: 9, column: 2, scope: !76)
!96 = !DILocation(line: 10, column: 10, scope: !76)
!97 = !DILocation(line: 10, column: 2, scope: !76)
!98 = !DILocation(line: 11, column: 2, scope: !76)
!99 = !DILocation(line: 12, column: 1, scope: !76)
!100 = distinct !DISubprogram(name: "put_char", scope: !77, file: !77, line: 2, type: !101, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !0, retainedNodes: !2)
!101 = !DISubroutineType(types: !102)
!102 = !{null, !6}
!103 = !DILocalVariable(name: "c", arg: 1, scope: !100, file: !77, line: 2, type: !6)
!104 = !DILocation(line: 2, column: 27, scope: !100)
!105 = !DILocation(line: 2, column: 67, scope: !100)
!106 = !DILocation(line: 2, column: 32, scope: !100)
!107 = !{i64 12050}
!108 = !DILocation(line: 2, column: 72, scope: !100)
!109 = distinct !DISubprogram(name: "put_dec", scope: !77, file: !77, line: 3, type: !101, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !0, retainedNodes: !2)
!110 = !DILocalVariable(name: "v", arg: 1, scope: !109, file: !77, line: 3, type: !6)
!111 = !DILocation(line: 3, column: 26, scope: !109)
!112 = !DILocation(line: 3, column: 66, scope: !109)
!113 = !DILocation(line: 3, column: 31, scope: !109)
!114 = !{i64 12122}
!115 = !DILocation(line: 3, column: 71, scope: !109)
