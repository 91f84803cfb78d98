; ModuleID = 'pool.c'
source_filename = "pool.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@count = global i64 4, align 8, !dbg !0
@pool = global [16 x i64] zeroinitializer, align 8, !dbg !20
@used = global i64 0, align 8, !dbg !25
@slots = global [4 x i64] zeroinitializer, align 8, !dbg !13
@spins = global i64 0, align 8, !dbg !6
@leaks = global i64 0, align 8, !dbg !9
@status = global i64 0, align 8, !dbg !11
@spare = global i64 0, align 8, !dbg !18

; Function Attrs: noinline nounwind optnone
define i64* @take(i64 zeroext %0) #0 !dbg !33 {
  %2 = alloca i64, align 8
  %3 = alloca i64*, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !38, metadata !DIExpression()), !dbg !39
  call void @llvm.dbg.declare(metadata i64** %3, metadata !40, metadata !DIExpression()), !dbg !41
  %4 = load i64, i64* @used, align 8, !dbg !42
  %5 = getelementptr inbounds [16 x i64], [16 x i64]* @pool, i64 0, i64 %4, !dbg !43
  store i64* %5, i64** %3, align 8, !dbg !41
  %6 = load i64, i64* %2, align 8, !dbg !44
  %7 = udiv i64 %6, 8, !dbg !45
  %8 = load i64, i64* @used, align 8, !dbg !46
  %9 = add i64 %8, %7, !dbg !46
  store i64 %9, i64* @used, align 8, !dbg !46
  %10 = load i64*, i64** %3, align 8, !dbg !47
  ret i64* %10, !dbg !48
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define void @give(i64* %0) #0 !dbg !49 {
  %2 = alloca i64*, align 8
  store i64* %0, i64** %2, align 8
  call void @llvm.dbg.declare(metadata i64** %2, metadata !52, metadata !DIExpression()), !dbg !53
  ret void, !dbg !54
}

; Function Attrs: noinline nounwind optnone
define i8* @malloc(i64 zeroext %0) #0 !dbg !55 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !59, metadata !DIExpression()), !dbg !60
  %3 = load i64, i64* %2, align 8, !dbg !61
  %4 = call i64* @take(i64 zeroext %3) #2, !dbg !62
  %5 = bitcast i64* %4 to i8*, !dbg !62
  ret i8* %5, !dbg !63
}

; Function Attrs: noinline nounwind optnone
define i64 @fill(i64* %0, i64 signext %1) #0 !dbg !64 {
  %3 = alloca i64*, align 8
  %4 = alloca i64, align 8
  %5 = alloca i64, align 8
  store i64* %0, i64** %3, align 8
  call void @llvm.dbg.declare(metadata i64** %3, metadata !67, metadata !DIExpression()), !dbg !68
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !69, metadata !DIExpression()), !dbg !70
  call void @llvm.dbg.declare(metadata i64* %5, metadata !71, metadata !DIExpression()), !dbg !73
  store i64 0, i64* %5, align 8, !dbg !73
  br label %6, !dbg !74

6:                                                ; preds = %15, %2
  %7 = load i64, i64* %5, align 8, !dbg !75
  %8 = load i64, i64* %4, align 8, !dbg !77
  %9 = icmp slt i64 %7, %8, !dbg !78
  br i1 %9, label %10, label %18, !dbg !79

10:                                               ; preds = %6
  %11 = load i64, i64* %5, align 8, !dbg !80
  %12 = load i64*, i64** %3, align 8, !dbg !81
  %13 = load i64, i64* %5, align 8, !dbg !82
  %14 = getelementptr inbounds i64, i64* %12, i64 %13, !dbg !81
  store i64 %11, i64* %14, align 8, !dbg !83
  br label %15, !dbg !81

15:                                               ; preds = %10
  %16 = load i64, i64* %5, align 8, !dbg !84
  %17 = add nsw i64 %16, 1, !dbg !84
  store i64 %17, i64* %5, align 8, !dbg !84
  br label %6, !dbg !85, !llvm.loop !86

18:                                               ; preds = %6
  %19 = load i64, i64* %4, align 8, !dbg !89
  ret i64 %19, !dbg !90
}

; Function Attrs: noinline nounwind optnone
define i64 @initial(i8* %0) #0 !dbg !91 {
  %2 = alloca i8*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !97, metadata !DIExpression()), !dbg !98
  %3 = load i8*, i8** %2, align 8, !dbg !99
  %4 = getelementptr inbounds i8, i8* %3, i64 0, !dbg !99
  %5 = load i8, i8* %4, align 1, !dbg !99
  %6 = sext i8 %5 to i64, !dbg !99
  ret i64 %6, !dbg !100
}

; Function Attrs: noinline nounwind optnone
define i64 @work() #0 !dbg !101 {
  %1 = alloca [2 x i64], align 8
  call void @llvm.dbg.declare(metadata [2 x i64]* %1, metadata !104, metadata !DIExpression()), !dbg !108
  %2 = getelementptr inbounds [2 x i64], [2 x i64]* %1, i64 0, i64 0, !dbg !109
  %3 = call i64 @fill(i64* %2, i64 signext 2) #2, !dbg !110
  %4 = load i64, i64* @count, align 8, !dbg !111
  %5 = call i64 @fill(i64* getelementptr inbounds ([4 x i64], [4 x i64]* @slots, i64 0, i64 0), i64 signext %4) #2, !dbg !112
  %6 = getelementptr inbounds [2 x i64], [2 x i64]* %1, i64 0, i64 1, !dbg !113
  %7 = load i64, i64* %6, align 8, !dbg !113
  %8 = load i64, i64* getelementptr inbounds ([4 x i64], [4 x i64]* @slots, i64 0, i64 3), align 8, !dbg !114
  %9 = add nsw i64 %7, %8, !dbg !115
  ret i64 %9, !dbg !116
}

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !117 {
  %1 = alloca i64, align 8
  %2 = alloca i64, align 8
  %3 = alloca i64*, align 8
  call void @llvm.dbg.declare(metadata i64* %1, metadata !121, metadata !DIExpression()), !dbg !122
  %4 = call i64 @work() #2, !dbg !123
  store i64 %4, i64* %1, align 8, !dbg !122
  call void @llvm.dbg.declare(metadata i64* %2, metadata !124, metadata !DIExpression()), !dbg !126
  store i64 0, i64* %2, align 8, !dbg !126
  br label %5, !dbg !127

5:                                                ; preds = %12, %0
  %6 = load i64, i64* %2, align 8, !dbg !128
  %7 = load i64, i64* @spins, align 8, !dbg !130
  %8 = icmp slt i64 %6, %7, !dbg !131
  br i1 %8, label %9, label %15, !dbg !132

9:                                                ; preds = %5
  %10 = load i64, i64* %1, align 8, !dbg !133
  %11 = add nsw i64 %10, 1, !dbg !133
  store i64 %11, i64* %1, align 8, !dbg !133
  br label %12, !dbg !134

12:                                               ; preds = %9
  %13 = load i64, i64* %2, align 8, !dbg !135
  %14 = add nsw i64 %13, 1, !dbg !135
  store i64 %14, i64* %2, align 8, !dbg !135
  br label %5, !dbg !136, !llvm.loop !137

15:                                               ; preds = %5
  call void @llvm.dbg.declare(metadata i64** %3, metadata !139, metadata !DIExpression()), !dbg !140
  %16 = call i64* @take(i64 zeroext 8) #2, !dbg !141
  store i64* %16, i64** %3, align 8, !dbg !140
  %17 = load i64*, i64** %3, align 8, !dbg !142
  call void @give(i64* %17) #2, !dbg !143
  %18 = load i64, i64* %1, align 8, !dbg !144
  %19 = load i64*, i64** %3, align 8, !dbg !145
  store i64 %18, i64* %19, align 8, !dbg !146
  %20 = load i64, i64* @leaks, align 8, !dbg !147
  %21 = icmp ne i64 %20, 0, !dbg !147
  br i1 %21, label %22, label %24, !dbg !149

22:                                               ; preds = %15
  %23 = call i8* @malloc(i64 zeroext 8) #2, !dbg !150
  br label %24, !dbg !150

24:                                               ; preds = %22, %15
  %25 = load i64, i64* @status, align 8, !dbg !151
  %26 = trunc i64 %25 to i32, !dbg !151
  ret i32 %26, !dbg !152
}

; Function Attrs: noinline nounwind optnone
define void @free(i8* %0) #0 !dbg !153 {
  %2 = alloca i8*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !156, metadata !DIExpression()), !dbg !157
  ret void, !dbg !158
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!27, !28, !29, !30, !31}
!llvm.ident = !{!32}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "count", scope: !2, file: !3, line: 2, type: !8, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, globals: !5, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "pool.c", directory: ".")
!4 = !{}
!5 = !{!0, !6, !9, !11, !13, !18, !20, !25}
!6 = !DIGlobalVariableExpression(var: !7, expr: !DIExpression())
!7 = distinct !DIGlobalVariable(name: "spins", scope: !2, file: !3, line: 2, type: !8, isLocal: false, isDefinition: true)
!8 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!9 = !DIGlobalVariableExpression(var: !10, expr: !DIExpression())
!10 = distinct !DIGlobalVariable(name: "leaks", scope: !2, file: !3, line: 2, type: !8, isLocal: false, isDefinition: true)
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(name: "status", scope: !2, file: !3, line: 2, type: !8, isLocal: false, isDefinition: true)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "slots", scope: !2, file: !3, line: 3, type: !15, isLocal: false, isDefinition: true)
!15 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 256, elements: !16)
!16 = !{!17}
!17 = !DISubrange(count: 4)
!18 = !DIGlobalVariableExpression(var: !19, expr: !DIExpression())
!19 = distinct !DIGlobalVariable(name: "spare", scope: !2, file: !3, line: 3, type: !8, isLocal: false, isDefinition: true)
!20 = !DIGlobalVariableExpression(var: !21, expr: !DIExpression())
!21 = distinct !DIGlobalVariable(name: "pool", scope: !2, file: !3, line: 3, type: !22, isLocal: false, isDefinition: true)
!22 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 1024, elements: !23)
!23 = !{!24}
!24 = !DISubrange(count: 16)
!25 = !DIGlobalVariableExpression(var: !26, expr: !DIExpression())
!26 = distinct !DIGlobalVariable(name: "used", scope: !2, file: !3, line: 3, type: !8, isLocal: false, isDefinition: true)
!27 = !{i32 7, !"Dwarf Version", i32 4}
!28 = !{i32 2, !"Debug Info Version", i32 3}
!29 = !{i32 1, !"wchar_size", i32 4}
!30 = !{i32 7, !"PIC Level", i32 1}
!31 = !{i32 7, !"frame-pointer", i32 2}
!32 = !{!"Debian clang version 13.0.1-11+b2"}
!33 = distinct !DISubprogram(name: "take", scope: !3, file: !3, line: 5, type: !34, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!34 = !DISubroutineType(types: !35)
!35 = !{!36, !37}
!36 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!37 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!38 = !DILocalVariable(name: "size", arg: 1, scope: !33, file: !3, line: 5, type: !37)
!39 = !DILocation(line: 5, column: 26, scope: !33)
!40 = !DILocalVariable(name: "block", scope: !33, file: !3, line: 7, type: !36)
!41 = !DILocation(line: 7, column: 11, scope: !33)
!42 = !DILocation(line: 7, column: 25, scope: !33)
!43 = !DILocation(line: 7, column: 20, scope: !33)
!44 = !DILocation(line: 8, column: 13, scope: !33)
!45 = !DILocation(line: 8, column: 18, scope: !33)
!46 = !DILocation(line: 8, column: 10, scope: !33)
!47 = !DILocation(line: 9, column: 12, scope: !33)
!48 = !DILocation(line: 9, column: 5, scope: !33)
!49 = distinct !DISubprogram(name: "give", scope: !3, file: !3, line: 12, type: !50, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!50 = !DISubroutineType(types: !51)
!51 = !{null, !36}
!52 = !DILocalVariable(name: "block", arg: 1, scope: !49, file: !3, line: 12, type: !36)
!53 = !DILocation(line: 12, column: 17, scope: !49)
!54 = !DILocation(line: 14, column: 1, scope: !49)
!55 = distinct !DISubprogram(name: "malloc", scope: !3, file: !3, line: 16, type: !56, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!56 = !DISubroutineType(types: !57)
!57 = !{!58, !37}
!58 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!59 = !DILocalVariable(name: "size", arg: 1, scope: !55, file: !3, line: 16, type: !37)
!60 = !DILocation(line: 16, column: 28, scope: !55)
!61 = !DILocation(line: 18, column: 17, scope: !55)
!62 = !DILocation(line: 18, column: 12, scope: !55)
!63 = !DILocation(line: 18, column: 5, scope: !55)
!64 = distinct !DISubprogram(name: "fill", scope: !3, file: !3, line: 21, type: !65, scopeLine: 22, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!65 = !DISubroutineType(types: !66)
!66 = !{!8, !36, !8}
!67 = !DILocalVariable(name: "array", arg: 1, scope: !64, file: !3, line: 21, type: !36)
!68 = !DILocation(line: 21, column: 17, scope: !64)
!69 = !DILocalVariable(name: "length", arg: 2, scope: !64, file: !3, line: 21, type: !8)
!70 = !DILocation(line: 21, column: 29, scope: !64)
!71 = !DILocalVariable(name: "i", scope: !72, file: !3, line: 23, type: !8)
!72 = distinct !DILexicalBlock(scope: !64, file: !3, line: 23, column: 5)
!73 = !DILocation(line: 23, column: 15, scope: !72)
!74 = !DILocation(line: 23, column: 10, scope: !72)
!75 = !DILocation(line: 23, column: 22, scope: !76)
!76 = distinct !DILexicalBlock(scope: !72, file: !3, line: 23, column: 5)
!77 = !DILocation(line: 23, column: 26, scope: !76)
!78 = !DILocation(line: 23, column: 24, scope: !76)
!79 = !DILocation(line: 23, column: 5, scope: !72)
!80 = !DILocation(line: 24, column: 20, scope: !76)
!81 = !DILocation(line: 24, column: 9, scope: !76)
!82 = !DILocation(line: 24, column: 15, scope: !76)
!83 = !DILocation(line: 24, column: 18, scope: !76)
!84 = !DILocation(line: 23, column: 35, scope: !76)
!85 = !DILocation(line: 23, column: 5, scope: !76)
!86 = distinct !{!86, !79, !87, !88}
!87 = !DILocation(line: 24, column: 20, scope: !72)
!88 = !{!"llvm.loop.mustprogress"}
!89 = !DILocation(line: 25, column: 12, scope: !64)
!90 = !DILocation(line: 25, column: 5, scope: !64)
!91 = distinct !DISubprogram(name: "initial", scope: !3, file: !3, line: 28, type: !92, scopeLine: 29, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!92 = !DISubroutineType(types: !93)
!93 = !{!8, !94}
!94 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !95, size: 64)
!95 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !96)
!96 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!97 = !DILocalVariable(name: "text", arg: 1, scope: !91, file: !3, line: 28, type: !94)
!98 = !DILocation(line: 28, column: 26, scope: !91)
!99 = !DILocation(line: 30, column: 12, scope: !91)
!100 = !DILocation(line: 30, column: 5, scope: !91)
!101 = distinct !DISubprogram(name: "work", scope: !3, file: !3, line: 33, type: !102, scopeLine: 34, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!102 = !DISubroutineType(types: !103)
!103 = !{!8}
!104 = !DILocalVariable(name: "local", scope: !101, file: !3, line: 35, type: !105)
!105 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 128, elements: !106)
!106 = !{!107}
!107 = !DISubrange(count: 2)
!108 = !DILocation(line: 35, column: 10, scope: !101)
!109 = !DILocation(line: 36, column: 10, scope: !101)
!110 = !DILocation(line: 36, column: 5, scope: !101)
!111 = !DILocation(line: 37, column: 17, scope: !101)
!112 = !DILocation(line: 37, column: 5, scope: !101)
!113 = !DILocation(line: 38, column: 12, scope: !101)
!114 = !DILocation(line: 38, column: 23, scope: !101)
!115 = !DILocation(line: 38, column: 21, scope: !101)
!116 = !DILocation(line: 38, column: 5, scope: !101)
!117 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 41, type: !118, scopeLine: 42, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!118 = !DISubroutineType(types: !119)
!119 = !{!120}
!120 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!121 = !DILocalVariable(name: "total", scope: !117, file: !3, line: 43, type: !8)
!122 = !DILocation(line: 43, column: 10, scope: !117)
!123 = !DILocation(line: 43, column: 18, scope: !117)
!124 = !DILocalVariable(name: "i", scope: !125, file: !3, line: 44, type: !8)
!125 = distinct !DILexicalBlock(scope: !117, file: !3, line: 44, column: 5)
!126 = !DILocation(line: 44, column: 15, scope: !125)
!127 = !DILocation(line: 44, column: 10, scope: !125)
!128 = !DILocation(line: 44, column: 22, scope: !129)
!129 = distinct !DILexicalBlock(scope: !125, file: !3, line: 44, column: 5)
!130 = !DILocation(line: 44, column: 26, scope: !129)
!131 = !DILocation(line: 44, column: 24, scope: !129)
!132 = !DILocation(line: 44, column: 5, scope: !125)
!133 = !DILocation(line: 45, column: 14, scope: !129)
!134 = !DILocation(line: 45, column: 9, scope: !129)
!135 = !DILocation(line: 44, column: 34, scope: !129)
!136 = !DILocation(line: 44, column: 5, scope: !129)
!137 = distinct !{!137, !132, !138, !88}
!138 = !DILocation(line: 45, column: 14, scope: !125)
!139 = !DILocalVariable(name: "block", scope: !117, file: !3, line: 46, type: !36)
!140 = !DILocation(line: 46, column: 11, scope: !117)
!141 = !DILocation(line: 46, column: 19, scope: !117)
!142 = !DILocation(line: 47, column: 10, scope: !117)
!143 = !DILocation(line: 47, column: 5, scope: !117)
!144 = !DILocation(line: 48, column: 14, scope: !117)
!145 = !DILocation(line: 48, column: 6, scope: !117)
!146 = !DILocation(line: 48, column: 12, scope: !117)
!147 = !DILocation(line: 49, column: 9, scope: !148)
!148 = distinct !DILexicalBlock(scope: !117, file: !3, line: 49, column: 9)
!149 = !DILocation(line: 49, column: 9, scope: !117)
!150 = !DILocation(line: 50, column: 9, scope: !148)
!151 = !DILocation(line: 51, column: 12, scope: !117)
!152 = !DILocation(line: 51, column: 5, scope: !117)
!153 = distinct !DISubprogram(name: "free", scope: !3, file: !3, line: 54, type: !154, scopeLine: 55, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!154 = !DISubroutineType(types: !155)
!155 = !{null, !58}
!156 = !DILocalVariable(name: "block", arg: 1, scope: !153, file: !3, line: 54, type: !58)
!157 = !DILocation(line: 54, column: 17, scope: !153)
!158 = !DILocation(line: 56, column: 1, scope: !153)
