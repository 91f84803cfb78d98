; ModuleID = 'scores.c'
source_filename = "scores.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.player = type { [8 x i8], %struct.player*, i64 }

@players = global [4 x %struct.player] zeroinitializer, align 8, !dbg !0
@count = global i64 0, align 8, !dbg !19
@first = global %struct.player* null, align 8, !dbg !6
@.str = private unnamed_addr constant [4 x i8] c"Ada\00", align 1
@.str.1 = private unnamed_addr constant [15 x i8] c"Bartholomew Jr\00", align 1
@.str.2 = private unnamed_addr constant [3 x i8] c"Cy\00", align 1

; Function Attrs: noinline nounwind
define void @set_name(%struct.player* %0, i8* %1) #0 !dbg !30 {
  %3 = alloca %struct.player*, align 8
  %4 = alloca i8*, align 8
  %5 = alloca i64, align 8
  store %struct.player* %0, %struct.player** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.player** %3, metadata !35, metadata !DIExpression()), !dbg !36
  store i8* %1, i8** %4, align 8
  call void @llvm.dbg.declare(metadata i8** %4, metadata !37, metadata !DIExpression()), !dbg !38
  call void @llvm.dbg.declare(metadata i64* %5, metadata !39, metadata !DIExpression()), !dbg !40
  store i64 0, i64* %5, align 8, !dbg !41
  br label %6, !dbg !43

6:                                                ; preds = %21, %2
  %7 = load i8*, i8** %4, align 8, !dbg !44
  %8 = load i64, i64* %5, align 8, !dbg !46
  %9 = getelementptr inbounds i8, i8* %7, i64 %8, !dbg !44
  %10 = load i8, i8* %9, align 1, !dbg !44
  %11 = icmp ne i8 %10, 0, !dbg !47
  br i1 %11, label %12, label %24, !dbg !47

12:                                               ; preds = %6
  %13 = load i8*, i8** %4, align 8, !dbg !48
  %14 = load i64, i64* %5, align 8, !dbg !49
  %15 = getelementptr inbounds i8, i8* %13, i64 %14, !dbg !48
  %16 = load i8, i8* %15, align 1, !dbg !48
  %17 = load %struct.player*, %struct.player** %3, align 8, !dbg !50
  %18 = getelementptr inbounds %struct.player, %struct.player* %17, i32 0, i32 0, !dbg !51
  %19 = load i64, i64* %5, align 8, !dbg !52
  %20 = getelementptr inbounds [8 x i8], [8 x i8]* %18, i64 0, i64 %19, !dbg !50
  store i8 %16, i8* %20, align 1, !dbg !53
  br label %21, !dbg !50

21:                                               ; preds = %12
  %22 = load i64, i64* %5, align 8, !dbg !54
  %23 = add nsw i64 %22, 1, !dbg !54
  store i64 %23, i64* %5, align 8, !dbg !54
  br label %6, !dbg !55, !llvm.loop !56

24:                                               ; preds = %6
  %25 = load %struct.player*, %struct.player** %3, align 8, !dbg !59
  %26 = getelementptr inbounds %struct.player, %struct.player* %25, i32 0, i32 0, !dbg !60
  %27 = load i64, i64* %5, align 8, !dbg !61
  %28 = getelementptr inbounds [8 x i8], [8 x i8]* %26, i64 0, i64 %27, !dbg !59
  store i8 0, i8* %28, align 1, !dbg !62
  ret void, !dbg !63
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind
define void @add_player(i8* %0, i64 signext %1) #0 !dbg !64 {
  %3 = alloca i8*, align 8
  %4 = alloca i64, align 8
  %5 = alloca %struct.player*, align 8
  store i8* %0, i8** %3, align 8
  call void @llvm.dbg.declare(metadata i8** %3, metadata !67, metadata !DIExpression()), !dbg !68
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !69, metadata !DIExpression()), !dbg !70
  call void @llvm.dbg.declare(metadata %struct.player** %5, metadata !71, metadata !DIExpression()), !dbg !72
  %6 = load i64, i64* @count, align 8, !dbg !73
  %7 = add nsw i64 %6, 1, !dbg !73
  store i64 %7, i64* @count, align 8, !dbg !73
  %8 = getelementptr inbounds [4 x %struct.player], [4 x %struct.player]* @players, i64 0, i64 %6, !dbg !74
  store %struct.player* %8, %struct.player** %5, align 8, !dbg !72
  %9 = load i64, i64* %4, align 8, !dbg !75
  %10 = load %struct.player*, %struct.player** %5, align 8, !dbg !76
  %11 = getelementptr inbounds %struct.player, %struct.player* %10, i32 0, i32 2, !dbg !77
  store i64 %9, i64* %11, align 8, !dbg !78
  %12 = load %struct.player*, %struct.player** @first, align 8, !dbg !79
  %13 = load %struct.player*, %struct.player** %5, align 8, !dbg !80
  %14 = getelementptr inbounds %struct.player, %struct.player* %13, i32 0, i32 1, !dbg !81
  store %struct.player* %12, %struct.player** %14, align 8, !dbg !82
  %15 = load %struct.player*, %struct.player** %5, align 8, !dbg !83
  %16 = load i8*, i8** %3, align 8, !dbg !84
  call void @set_name(%struct.player* %15, i8* %16) #2, !dbg !85
  %17 = load %struct.player*, %struct.player** %5, align 8, !dbg !86
  store %struct.player* %17, %struct.player** @first, align 8, !dbg !87
  ret void, !dbg !88
}

; Function Attrs: noinline nounwind
define i64 @total_score() #0 !dbg !89 {
  %1 = alloca i64, align 8
  %2 = alloca %struct.player*, align 8
  call void @llvm.dbg.declare(metadata i64* %1, metadata !92, metadata !DIExpression()), !dbg !93
  store i64 0, i64* %1, align 8, !dbg !93
  call void @llvm.dbg.declare(metadata %struct.player** %2, metadata !94, metadata !DIExpression()), !dbg !96
  %3 = load %struct.player*, %struct.player** @first, align 8, !dbg !97
  store %struct.player* %3, %struct.player** %2, align 8, !dbg !96
  br label %4, !dbg !98

4:                                                ; preds = %13, %0
  %5 = load %struct.player*, %struct.player** %2, align 8, !dbg !99
  %6 = icmp ne %struct.player* %5, null, !dbg !101
  br i1 %6, label %7, label %17, !dbg !101

7:                                                ; preds = %4
  %8 = load %struct.player*, %struct.player** %2, align 8, !dbg !102
  %9 = getelementptr inbounds %struct.player, %struct.player* %8, i32 0, i32 2, !dbg !103
  %10 = load i64, i64* %9, align 8, !dbg !103
  %11 = load i64, i64* %1, align 8, !dbg !104
  %12 = add nsw i64 %11, %10, !dbg !104
  store i64 %12, i64* %1, align 8, !dbg !104
  br label %13, !dbg !105

13:                                               ; preds = %7
  %14 = load %struct.player*, %struct.player** %2, align 8, !dbg !106
  %15 = getelementptr inbounds %struct.player, %struct.player* %14, i32 0, i32 1, !dbg !107
  %16 = load %struct.player*, %struct.player** %15, align 8, !dbg !107
  store %struct.player* %16, %struct.player** %2, align 8, !dbg !108
  br label %4, !dbg !109, !llvm.loop !110

17:                                               ; preds = %4
  %18 = load i64, i64* %1, align 8, !dbg !112
  ret i64 %18, !dbg !113
}

; Function Attrs: noinline nounwind
define signext i32 @main() #0 !dbg !114 {
  call void @add_player(i8* getelementptr inbounds ([4 x i8], [4 x i8]* @.str, i64 0, i64 0), i64 signext 30) #2, !dbg !118
  call void @add_player(i8* getelementptr inbounds ([15 x i8], [15 x i8]* @.str.1, i64 0, i64 0), i64 signext 20) #2, !dbg !119
  call void @add_player(i8* getelementptr inbounds ([3 x i8], [3 x i8]* @.str.2, i64 0, i64 0), i64 signext 10) #2, !dbg !120
  %1 = call i64 @total_score() #2, !dbg !121
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %1) #3, !dbg !122, !srcloc !123
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 10) #3, !dbg !124, !srcloc !125
  ret i32 0, !dbg !126
}

attributes #0 = { noinline nounwind "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }
attributes #3 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!24, !25, !26, !27, !28}
!llvm.ident = !{!29}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "players", scope: !2, file: !3, line: 9, type: !21, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, globals: !5, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "scores.c", directory: ".")
!4 = !{}
!5 = !{!0, !6, !19}
!6 = !DIGlobalVariableExpression(var: !7, expr: !DIExpression())
!7 = distinct !DIGlobalVariable(name: "first", scope: !2, file: !3, line: 10, type: !8, isLocal: false, isDefinition: true)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!9 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "player", file: !3, line: 3, size: 192, elements: !10)
!10 = !{!11, !16, !17}
!11 = !DIDerivedType(tag: DW_TAG_member, name: "name", scope: !9, file: !3, line: 4, baseType: !12, size: 64)
!12 = !DICompositeType(tag: DW_TAG_array_type, baseType: !13, size: 64, elements: !14)
!13 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!14 = !{!15}
!15 = !DISubrange(count: 8)
!16 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !9, file: !3, line: 5, baseType: !8, size: 64, offset: 64)
!17 = !DIDerivedType(tag: DW_TAG_member, name: "score", scope: !9, file: !3, line: 6, baseType: !18, size: 64, offset: 128)
!18 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!19 = !DIGlobalVariableExpression(var: !20, expr: !DIExpression())
!20 = distinct !DIGlobalVariable(name: "count", scope: !2, file: !3, line: 11, type: !18, isLocal: false, isDefinition: true)
!21 = !DICompositeType(tag: DW_TAG_array_type, baseType: !9, size: 768, elements: !22)
!22 = !{!23}
!23 = !DISubrange(count: 4)
!24 = !{i32 7, !"Dwarf Version", i32 4}
!25 = !{i32 2, !"Debug Info Version", i32 3}
!26 = !{i32 1, !"wchar_size", i32 4}
!27 = !{i32 7, !"PIC Level", i32 1}
!28 = !{i32 7, !"frame-pointer", i32 2}
!29 = !{!"Debian clang version 13.0.1-11+b2"}
!30 = distinct !DISubprogram(name: "set_name", scope: !3, file: !3, line: 13, type: !31, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!31 = !DISubroutineType(types: !32)
!32 = !{null, !8, !33}
!33 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !34, size: 64)
!34 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !13)
!35 = !DILocalVariable(name: "player", arg: 1, scope: !30, file: !3, line: 13, type: !8)
!36 = !DILocation(line: 13, column: 30, scope: !30)
!37 = !DILocalVariable(name: "name", arg: 2, scope: !30, file: !3, line: 13, type: !33)
!38 = !DILocation(line: 13, column: 50, scope: !30)
!39 = !DILocalVariable(name: "i", scope: !30, file: !3, line: 15, type: !18)
!40 = !DILocation(line: 15, column: 10, scope: !30)
!41 = !DILocation(line: 16, column: 12, scope: !42)
!42 = distinct !DILexicalBlock(scope: !30, file: !3, line: 16, column: 5)
!43 = !DILocation(line: 16, column: 10, scope: !42)
!44 = !DILocation(line: 16, column: 17, scope: !45)
!45 = distinct !DILexicalBlock(scope: !42, file: !3, line: 16, column: 5)
!46 = !DILocation(line: 16, column: 22, scope: !45)
!47 = !DILocation(line: 16, column: 5, scope: !42)
!48 = !DILocation(line: 17, column: 27, scope: !45)
!49 = !DILocation(line: 17, column: 32, scope: !45)
!50 = !DILocation(line: 17, column: 9, scope: !45)
!51 = !DILocation(line: 17, column: 17, scope: !45)
!52 = !DILocation(line: 17, column: 22, scope: !45)
!53 = !DILocation(line: 17, column: 25, scope: !45)
!54 = !DILocation(line: 16, column: 27, scope: !45)
!55 = !DILocation(line: 16, column: 5, scope: !45)
!56 = distinct !{!56, !47, !57, !58}
!57 = !DILocation(line: 17, column: 33, scope: !42)
!58 = !{!"llvm.loop.mustprogress"}
!59 = !DILocation(line: 18, column: 5, scope: !30)
!60 = !DILocation(line: 18, column: 13, scope: !30)
!61 = !DILocation(line: 18, column: 18, scope: !30)
!62 = !DILocation(line: 18, column: 21, scope: !30)
!63 = !DILocation(line: 19, column: 1, scope: !30)
!64 = distinct !DISubprogram(name: "add_player", scope: !3, file: !3, line: 21, type: !65, scopeLine: 22, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!65 = !DISubroutineType(types: !66)
!66 = !{null, !33, !18}
!67 = !DILocalVariable(name: "name", arg: 1, scope: !64, file: !3, line: 21, type: !33)
!68 = !DILocation(line: 21, column: 29, scope: !64)
!69 = !DILocalVariable(name: "score", arg: 2, scope: !64, file: !3, line: 21, type: !18)
!70 = !DILocation(line: 21, column: 40, scope: !64)
!71 = !DILocalVariable(name: "player", scope: !64, file: !3, line: 23, type: !8)
!72 = !DILocation(line: 23, column: 20, scope: !64)
!73 = !DILocation(line: 23, column: 43, scope: !64)
!74 = !DILocation(line: 23, column: 30, scope: !64)
!75 = !DILocation(line: 24, column: 21, scope: !64)
!76 = !DILocation(line: 24, column: 5, scope: !64)
!77 = !DILocation(line: 24, column: 13, scope: !64)
!78 = !DILocation(line: 24, column: 19, scope: !64)
!79 = !DILocation(line: 25, column: 20, scope: !64)
!80 = !DILocation(line: 25, column: 5, scope: !64)
!81 = !DILocation(line: 25, column: 13, scope: !64)
!82 = !DILocation(line: 25, column: 18, scope: !64)
!83 = !DILocation(line: 26, column: 14, scope: !64)
!84 = !DILocation(line: 26, column: 22, scope: !64)
!85 = !DILocation(line: 26, column: 5, scope: !64)
!86 = !DILocation(line: 27, column: 13, scope: !64)
!87 = !DILocation(line: 27, column: 11, scope: !64)
!88 = !DILocation(line: 28, column: 1, scope: !64)
!89 = distinct !DISubprogram(name: "total_score", scope: !3, file: !3, line: 30, type: !90, scopeLine: 31, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!90 = !DISubroutineType(types: !91)
!91 = !{!18}
!92 = !DILocalVariable(name: "total", scope: !89, file: !3, line: 32, type: !18)
!93 = !DILocation(line: 32, column: 10, scope: !89)
!94 = !DILocalVariable(name: "player", scope: !95, file: !3, line: 33, type: !8)
!95 = distinct !DILexicalBlock(scope: !89, file: !3, line: 33, column: 5)
!96 = !DILocation(line: 33, column: 25, scope: !95)
!97 = !DILocation(line: 33, column: 34, scope: !95)
!98 = !DILocation(line: 33, column: 10, scope: !95)
!99 = !DILocation(line: 33, column: 41, scope: !100)
!100 = distinct !DILexicalBlock(scope: !95, file: !3, line: 33, column: 5)
!101 = !DILocation(line: 33, column: 5, scope: !95)
!102 = !DILocation(line: 34, column: 18, scope: !100)
!103 = !DILocation(line: 34, column: 26, scope: !100)
!104 = !DILocation(line: 34, column: 15, scope: !100)
!105 = !DILocation(line: 34, column: 9, scope: !100)
!106 = !DILocation(line: 33, column: 58, scope: !100)
!107 = !DILocation(line: 33, column: 66, scope: !100)
!108 = !DILocation(line: 33, column: 56, scope: !100)
!109 = !DILocation(line: 33, column: 5, scope: !100)
!110 = distinct !{!110, !101, !111, !58}
!111 = !DILocation(line: 34, column: 26, scope: !95)
!112 = !DILocation(line: 35, column: 12, scope: !89)
!113 = !DILocation(line: 35, column: 5, scope: !89)
!114 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 38, type: !115, scopeLine: 39, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!115 = !DISubroutineType(types: !116)
!116 = !{!117}
!117 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!118 = !DILocation(line: 40, column: 5, scope: !114)
!119 = !DILocation(line: 41, column: 5, scope: !114)
!120 = !DILocation(line: 42, column: 5, scope: !114)
!121 = !DILocation(line: 43, column: 41, scope: !114)
!122 = !DILocation(line: 43, column: 5, scope: !114)
!123 = !{i64 859}
!124 = !DILocation(line: 44, column: 5, scope: !114)
!125 = !{i64 916}
!126 = !DILocation(line: 45, column: 5, scope: !114)
