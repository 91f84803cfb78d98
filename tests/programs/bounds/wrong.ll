; ModuleID = 'wrong.c'
source_filename = "wrong.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.board = type { i64, [3 x [3 x i8]], [2 x i16], [4 x i64] }
%struct.outer = type { i32, %struct.inner }
%struct.inner = type { i64, [16 x i8] }

@pool = internal global [64 x i64] zeroinitializer, align 8, !dbg !0
@first = global %struct.board zeroinitializer, align 8, !dbg !6
@second = global %struct.board zeroinitializer, align 8, !dbg !26
@third = global %struct.board zeroinitializer, align 8, !dbg !28

; Function Attrs: noinline nounwind optnone
define i8* @malloc(i64 zeroext %0) #0 !dbg !39 {
  %2 = alloca i64, align 8
  %3 = alloca i64*, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !44, metadata !DIExpression()), !dbg !45
  call void @llvm.dbg.declare(metadata i64** %3, metadata !46, metadata !DIExpression()), !dbg !48
  store i64* getelementptr inbounds ([64 x i64], [64 x i64]* @pool, i64 0, i64 0), i64** %3, align 8, !dbg !48
  %4 = load i64*, i64** %3, align 8, !dbg !49
  %5 = bitcast i64* %4 to i8*, !dbg !49
  ret i8* %5, !dbg !50
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define void @free(i8* %0) #0 !dbg !51 {
  %2 = alloca i8*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !54, metadata !DIExpression()), !dbg !55
  ret void, !dbg !56
}

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !57 {
  call void @constant_index(%struct.board* @first) #2, !dbg !61
  call void @negative_index(%struct.board* @second, i32 signext -1) #2, !dbg !62
  %1 = call signext i32 @past_a_row(%struct.board* @third, i32 signext 0, i32 signext 3) #2, !dbg !63
  call void @into_padding(i32 signext 5) #2, !dbg !64
  call void @padded_struct() #2, !dbg !65
  ret i32 0, !dbg !66
}

; Function Attrs: noinline nounwind optnone
define internal void @constant_index(%struct.board* %0) #0 !dbg !67 {
  %2 = alloca %struct.board*, align 8
  store %struct.board* %0, %struct.board** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.board** %2, metadata !71, metadata !DIExpression()), !dbg !72
  %3 = load %struct.board*, %struct.board** %2, align 8, !dbg !73
  %4 = getelementptr inbounds %struct.board, %struct.board* %3, i32 0, i32 2, !dbg !74
  %5 = getelementptr inbounds [2 x i16], [2 x i16]* %4, i64 0, i64 2, !dbg !73
  store i16 1, i16* %5, align 2, !dbg !75
  ret void, !dbg !76
}

; Function Attrs: noinline nounwind optnone
define internal void @negative_index(%struct.board* %0, i32 signext %1) #0 !dbg !77 {
  %3 = alloca %struct.board*, align 8
  %4 = alloca i32, align 4
  store %struct.board* %0, %struct.board** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.board** %3, metadata !80, metadata !DIExpression()), !dbg !81
  store i32 %1, i32* %4, align 4
  call void @llvm.dbg.declare(metadata i32* %4, metadata !82, metadata !DIExpression()), !dbg !83
  %5 = load %struct.board*, %struct.board** %3, align 8, !dbg !84
  %6 = getelementptr inbounds %struct.board, %struct.board* %5, i32 0, i32 2, !dbg !85
  %7 = load i32, i32* %4, align 4, !dbg !86
  %8 = sext i32 %7 to i64, !dbg !84
  %9 = getelementptr inbounds [2 x i16], [2 x i16]* %6, i64 0, i64 %8, !dbg !84
  store i16 1, i16* %9, align 2, !dbg !87
  ret void, !dbg !88
}

; Function Attrs: noinline nounwind optnone
define internal signext i32 @past_a_row(%struct.board* %0, i32 signext %1, i32 signext %2) #0 !dbg !89 {
  %4 = alloca %struct.board*, align 8
  %5 = alloca i32, align 4
  %6 = alloca i32, align 4
  store %struct.board* %0, %struct.board** %4, align 8
  call void @llvm.dbg.declare(metadata %struct.board** %4, metadata !92, metadata !DIExpression()), !dbg !93
  store i32 %1, i32* %5, align 4
  call void @llvm.dbg.declare(metadata i32* %5, metadata !94, metadata !DIExpression()), !dbg !95
  store i32 %2, i32* %6, align 4
  call void @llvm.dbg.declare(metadata i32* %6, metadata !96, metadata !DIExpression()), !dbg !97
  %7 = load %struct.board*, %struct.board** %4, align 8, !dbg !98
  %8 = getelementptr inbounds %struct.board, %struct.board* %7, i32 0, i32 1, !dbg !99
  %9 = load i32, i32* %5, align 4, !dbg !100
  %10 = sext i32 %9 to i64, !dbg !98
  %11 = getelementptr inbounds [3 x [3 x i8]], [3 x [3 x i8]]* %8, i64 0, i64 %10, !dbg !98
  %12 = load i32, i32* %6, align 4, !dbg !101
  %13 = sext i32 %12 to i64, !dbg !98
  %14 = getelementptr inbounds [3 x i8], [3 x i8]* %11, i64 0, i64 %13, !dbg !98
  %15 = load i8, i8* %14, align 1, !dbg !98
  %16 = sext i8 %15 to i32, !dbg !98
  ret i32 %16, !dbg !102
}

; Function Attrs: noinline nounwind optnone
define internal void @into_padding(i32 signext %0) #0 !dbg !103 {
  %2 = alloca i32, align 4
  %3 = alloca [5 x i8], align 1
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !106, metadata !DIExpression()), !dbg !107
  call void @llvm.dbg.declare(metadata [5 x i8]* %3, metadata !108, metadata !DIExpression()), !dbg !112
  %4 = load i32, i32* %2, align 4, !dbg !113
  %5 = sext i32 %4 to i64, !dbg !114
  %6 = getelementptr inbounds [5 x i8], [5 x i8]* %3, i64 0, i64 %5, !dbg !114
  store i8 0, i8* %6, align 1, !dbg !115
  ret void, !dbg !116
}

; Function Attrs: noinline nounwind optnone
define internal void @padded_struct() #0 !dbg !117 {
  %1 = alloca %struct.outer*, align 8
  call void @llvm.dbg.declare(metadata %struct.outer** %1, metadata !120, metadata !DIExpression()), !dbg !133
  %2 = call i8* @malloc(i64 zeroext 32) #2, !dbg !134
  %3 = bitcast i8* %2 to %struct.outer*, !dbg !134
  store %struct.outer* %3, %struct.outer** %1, align 8, !dbg !133
  %4 = load %struct.outer*, %struct.outer** %1, align 8, !dbg !135
  %5 = getelementptr inbounds %struct.outer, %struct.outer* %4, i32 0, i32 1, !dbg !136
  %6 = getelementptr inbounds %struct.inner, %struct.inner* %5, i32 0, i32 0, !dbg !137
  store i64 1, i64* %6, align 8, !dbg !138
  %7 = load %struct.outer*, %struct.outer** %1, align 8, !dbg !139
  %8 = bitcast %struct.outer* %7 to i8*, !dbg !139
  call void @free(i8* %8) #2, !dbg !140
  ret void, !dbg !141
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!33, !34, !35, !36, !37}
!llvm.ident = !{!38}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "pool", scope: !2, file: !3, line: 18, type: !30, isLocal: true, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, globals: !5, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "wrong.c", directory: ".")
!4 = !{}
!5 = !{!0, !6, !26, !28}
!6 = !DIGlobalVariableExpression(var: !7, expr: !DIExpression())
!7 = distinct !DIGlobalVariable(name: "first", scope: !2, file: !3, line: 58, type: !8, isLocal: false, isDefinition: true)
!8 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "board", file: !3, line: 2, size: 448, elements: !9)
!9 = !{!10, !12, !17, !22}
!10 = !DIDerivedType(tag: DW_TAG_member, name: "moves", scope: !8, file: !3, line: 3, baseType: !11, size: 64)
!11 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!12 = !DIDerivedType(tag: DW_TAG_member, name: "cells", scope: !8, file: !3, line: 4, baseType: !13, size: 72, offset: 64)
!13 = !DICompositeType(tag: DW_TAG_array_type, baseType: !14, size: 72, elements: !15)
!14 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!15 = !{!16, !16}
!16 = !DISubrange(count: 3)
!17 = !DIDerivedType(tag: DW_TAG_member, name: "scores", scope: !8, file: !3, line: 5, baseType: !18, size: 32, offset: 144)
!18 = !DICompositeType(tag: DW_TAG_array_type, baseType: !19, size: 32, elements: !20)
!19 = !DIBasicType(name: "short", size: 16, encoding: DW_ATE_signed)
!20 = !{!21}
!21 = !DISubrange(count: 2)
!22 = !DIDerivedType(tag: DW_TAG_member, name: "rest", scope: !8, file: !3, line: 6, baseType: !23, size: 256, offset: 192)
!23 = !DICompositeType(tag: DW_TAG_array_type, baseType: !11, size: 256, elements: !24)
!24 = !{!25}
!25 = !DISubrange(count: 4)
!26 = !DIGlobalVariableExpression(var: !27, expr: !DIExpression())
!27 = distinct !DIGlobalVariable(name: "second", scope: !2, file: !3, line: 58, type: !8, isLocal: false, isDefinition: true)
!28 = !DIGlobalVariableExpression(var: !29, expr: !DIExpression())
!29 = distinct !DIGlobalVariable(name: "third", scope: !2, file: !3, line: 58, type: !8, isLocal: false, isDefinition: true)
!30 = !DICompositeType(tag: DW_TAG_array_type, baseType: !11, size: 4096, elements: !31)
!31 = !{!32}
!32 = !DISubrange(count: 64)
!33 = !{i32 7, !"Dwarf Version", i32 4}
!34 = !{i32 2, !"Debug Info Version", i32 3}
!35 = !{i32 1, !"wchar_size", i32 4}
!36 = !{i32 7, !"PIC Level", i32 1}
!37 = !{i32 7, !"frame-pointer", i32 2}
!38 = !{!"Debian clang version 13.0.1-11+b2"}
!39 = distinct !DISubprogram(name: "malloc", scope: !3, file: !3, line: 20, type: !40, scopeLine: 21, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!40 = !DISubroutineType(types: !41)
!41 = !{!42, !43}
!42 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!43 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!44 = !DILocalVariable(name: "size", arg: 1, scope: !39, file: !3, line: 20, type: !43)
!45 = !DILocation(line: 20, column: 28, scope: !39)
!46 = !DILocalVariable(name: "block", scope: !39, file: !3, line: 22, type: !47)
!47 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!48 = !DILocation(line: 22, column: 11, scope: !39)
!49 = !DILocation(line: 23, column: 12, scope: !39)
!50 = !DILocation(line: 23, column: 5, scope: !39)
!51 = distinct !DISubprogram(name: "free", scope: !3, file: !3, line: 26, type: !52, scopeLine: 27, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!52 = !DISubroutineType(types: !53)
!53 = !{null, !42}
!54 = !DILocalVariable(name: "block", arg: 1, scope: !51, file: !3, line: 26, type: !42)
!55 = !DILocation(line: 26, column: 17, scope: !51)
!56 = !DILocation(line: 28, column: 1, scope: !51)
!57 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 60, type: !58, scopeLine: 61, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!58 = !DISubroutineType(types: !59)
!59 = !{!60}
!60 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!61 = !DILocation(line: 62, column: 5, scope: !57)
!62 = !DILocation(line: 63, column: 5, scope: !57)
!63 = !DILocation(line: 64, column: 5, scope: !57)
!64 = !DILocation(line: 65, column: 5, scope: !57)
!65 = !DILocation(line: 66, column: 5, scope: !57)
!66 = !DILocation(line: 67, column: 5, scope: !57)
!67 = distinct !DISubprogram(name: "constant_index", scope: !3, file: !3, line: 30, type: !68, scopeLine: 31, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!68 = !DISubroutineType(types: !69)
!69 = !{null, !70}
!70 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!71 = !DILocalVariable(name: "board", arg: 1, scope: !67, file: !3, line: 30, type: !70)
!72 = !DILocation(line: 30, column: 42, scope: !67)
!73 = !DILocation(line: 32, column: 5, scope: !67)
!74 = !DILocation(line: 32, column: 12, scope: !67)
!75 = !DILocation(line: 32, column: 22, scope: !67)
!76 = !DILocation(line: 33, column: 1, scope: !67)
!77 = distinct !DISubprogram(name: "negative_index", scope: !3, file: !3, line: 35, type: !78, scopeLine: 36, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!78 = !DISubroutineType(types: !79)
!79 = !{null, !70, !60}
!80 = !DILocalVariable(name: "board", arg: 1, scope: !77, file: !3, line: 35, type: !70)
!81 = !DILocation(line: 35, column: 42, scope: !77)
!82 = !DILocalVariable(name: "player", arg: 2, scope: !77, file: !3, line: 35, type: !60)
!83 = !DILocation(line: 35, column: 53, scope: !77)
!84 = !DILocation(line: 37, column: 5, scope: !77)
!85 = !DILocation(line: 37, column: 12, scope: !77)
!86 = !DILocation(line: 37, column: 19, scope: !77)
!87 = !DILocation(line: 37, column: 27, scope: !77)
!88 = !DILocation(line: 38, column: 1, scope: !77)
!89 = distinct !DISubprogram(name: "past_a_row", scope: !3, file: !3, line: 40, type: !90, scopeLine: 41, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!90 = !DISubroutineType(types: !91)
!91 = !{!60, !70, !60, !60}
!92 = !DILocalVariable(name: "board", arg: 1, scope: !89, file: !3, line: 40, type: !70)
!93 = !DILocation(line: 40, column: 37, scope: !89)
!94 = !DILocalVariable(name: "row", arg: 2, scope: !89, file: !3, line: 40, type: !60)
!95 = !DILocation(line: 40, column: 48, scope: !89)
!96 = !DILocalVariable(name: "column", arg: 3, scope: !89, file: !3, line: 40, type: !60)
!97 = !DILocation(line: 40, column: 57, scope: !89)
!98 = !DILocation(line: 42, column: 12, scope: !89)
!99 = !DILocation(line: 42, column: 19, scope: !89)
!100 = !DILocation(line: 42, column: 25, scope: !89)
!101 = !DILocation(line: 42, column: 30, scope: !89)
!102 = !DILocation(line: 42, column: 5, scope: !89)
!103 = distinct !DISubprogram(name: "into_padding", scope: !3, file: !3, line: 45, type: !104, scopeLine: 46, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!104 = !DISubroutineType(types: !105)
!105 = !{null, !60}
!106 = !DILocalVariable(name: "count", arg: 1, scope: !103, file: !3, line: 45, type: !60)
!107 = !DILocation(line: 45, column: 30, scope: !103)
!108 = !DILocalVariable(name: "word", scope: !103, file: !3, line: 47, type: !109)
!109 = !DICompositeType(tag: DW_TAG_array_type, baseType: !14, size: 40, elements: !110)
!110 = !{!111}
!111 = !DISubrange(count: 5)
!112 = !DILocation(line: 47, column: 10, scope: !103)
!113 = !DILocation(line: 48, column: 10, scope: !103)
!114 = !DILocation(line: 48, column: 5, scope: !103)
!115 = !DILocation(line: 48, column: 17, scope: !103)
!116 = !DILocation(line: 49, column: 1, scope: !103)
!117 = distinct !DISubprogram(name: "padded_struct", scope: !3, file: !3, line: 51, type: !118, scopeLine: 52, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!118 = !DISubroutineType(types: !119)
!119 = !{null}
!120 = !DILocalVariable(name: "outer", scope: !117, file: !3, line: 53, type: !121)
!121 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !122, size: 64)
!122 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "outer", file: !3, line: 10, size: 256, elements: !123)
!123 = !{!124, !125}
!124 = !DIDerivedType(tag: DW_TAG_member, name: "id", scope: !122, file: !3, line: 11, baseType: !60, size: 32)
!125 = !DIDerivedType(tag: DW_TAG_member, name: "inner", scope: !122, file: !3, line: 15, baseType: !126, size: 192, offset: 64)
!126 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "inner", file: !3, line: 12, size: 192, elements: !127)
!127 = !{!128, !129}
!128 = !DIDerivedType(tag: DW_TAG_member, name: "key", scope: !126, file: !3, line: 13, baseType: !11, size: 64)
!129 = !DIDerivedType(tag: DW_TAG_member, name: "text", scope: !126, file: !3, line: 14, baseType: !130, size: 128, offset: 64)
!130 = !DICompositeType(tag: DW_TAG_array_type, baseType: !14, size: 128, elements: !131)
!131 = !{!132}
!132 = !DISubrange(count: 16)
!133 = !DILocation(line: 53, column: 19, scope: !117)
!134 = !DILocation(line: 53, column: 27, scope: !117)
!135 = !DILocation(line: 54, column: 5, scope: !117)
!136 = !DILocation(line: 54, column: 12, scope: !117)
!137 = !DILocation(line: 54, column: 18, scope: !117)
!138 = !DILocation(line: 54, column: 22, scope: !117)
!139 = !DILocation(line: 55, column: 10, scope: !117)
!140 = !DILocation(line: 55, column: 5, scope: !117)
!141 = !DILocation(line: 56, column: 1, scope: !117)
