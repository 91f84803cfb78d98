; ModuleID = 'p.c'
source_filename = "p.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.point = type { i32, i32 }
%struct.flags = type { i8, [3 x i8] }
%struct.span = type { i32, i32 }

@origin = global %struct.point { i32 3, i32 4 }, align 4, !dbg !0
@level = global i32 1, align 4, !dbg !27
@grid = global [2 x [2 x i32]] [[2 x i32] [i32 1, i32 2], [2 x i32] [i32 3, i32 4]], align 4, !dbg !29
@seed = global i64 70000, align 8, !dbg !34
@state = global i32 0, align 4, !dbg !56
@table = global [2 x [4 x i32]] zeroinitializer, align 4, !dbg !37
@flags = global %struct.flags zeroinitializer, align 4, !dbg !42
@count = global i32 0, align 4, !dbg !54
@span = global %struct.span zeroinitializer, align 4, !dbg !48

; Function Attrs: noinline nounwind optnone
define void @stop(i32 signext %0, i32 signext %1) #0 !dbg !68 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  store i32 %0, i32* %3, align 4
  call void @llvm.dbg.declare(metadata i32* %3, metadata !72, metadata !DIExpression()), !dbg !73
  store i32 %1, i32* %4, align 4
  call void @llvm.dbg.declare(metadata i32* %4, metadata !74, metadata !DIExpression()), !dbg !75
  ret void, !dbg !76
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define signext i32 @choose(i32 signext %0) #0 !dbg !77 {
  %2 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !80, metadata !DIExpression()), !dbg !81
  %3 = load i32, i32* %2, align 4, !dbg !82
  %4 = icmp ne i32 %3, 0, !dbg !82
  %5 = zext i1 %4 to i64, !dbg !82
  %6 = select i1 %4, i32 1, i32 0, !dbg !82
  ret i32 %6, !dbg !83
}

; Function Attrs: noinline nounwind optnone
define void @start() #0 !dbg !84 {
  store i32 1, i32* @state, align 4, !dbg !87
  ret void, !dbg !88
}

; Function Attrs: noinline nounwind optnone
define void @fill() #0 !dbg !89 {
  store i32 7, i32* getelementptr inbounds ([2 x [4 x i32]], [2 x [4 x i32]]* @table, i64 0, i64 1, i64 0), align 4, !dbg !90
  ret void, !dbg !91
}

; Function Attrs: noinline nounwind optnone
define void @tune() #0 !dbg !92 {
  %1 = load i8, i8* getelementptr inbounds (%struct.flags, %struct.flags* @flags, i32 0, i32 0), align 4, !dbg !93
  %2 = and i8 %1, -15, !dbg !93
  %3 = or i8 %2, 10, !dbg !93
  store i8 %3, i8* getelementptr inbounds (%struct.flags, %struct.flags* @flags, i32 0, i32 0), align 4, !dbg !93
  ret void, !dbg !94
}

; Function Attrs: noinline nounwind optnone
define void @open_span(%struct.span* %0) #0 !dbg !95 {
  %2 = alloca %struct.span*, align 8
  store %struct.span* %0, %struct.span** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.span** %2, metadata !99, metadata !DIExpression()), !dbg !100
  %3 = load i32, i32* getelementptr inbounds (%struct.point, %struct.point* @origin, i32 0, i32 0), align 4, !dbg !101
  %4 = load %struct.span*, %struct.span** %2, align 8, !dbg !102
  %5 = getelementptr inbounds %struct.span, %struct.span* %4, i32 0, i32 0, !dbg !103
  store i32 %3, i32* %5, align 4, !dbg !104
  ret void, !dbg !105
}

; Function Attrs: noinline nounwind optnone
define void @tally() #0 !dbg !106 {
  %1 = load i32, i32* bitcast (i64* @seed to i32*), align 8, !dbg !107
  store i32 %1, i32* @count, align 4, !dbg !108
  ret void, !dbg !109
}

; Function Attrs: noinline nounwind optnone
define void @paint(i32 signext %0) #0 !dbg !110 {
  %2 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !113, metadata !DIExpression()), !dbg !114
  %3 = load i32, i32* %2, align 4, !dbg !115
  %4 = call signext i32 @choose(i32 signext %3) #2, !dbg !116
  call void @stop(i32 signext 1, i32 signext %4) #2, !dbg !117
  ret void, !dbg !118
}

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !119 {
  %1 = alloca i32, align 4
  call void @llvm.dbg.declare(metadata i32* %1, metadata !122, metadata !DIExpression()), !dbg !123
  %2 = load i32, i32* getelementptr inbounds (%struct.point, %struct.point* @origin, i32 0, i32 0), align 4, !dbg !124
  store i32 %2, i32* %1, align 4, !dbg !123
  call void @start() #2, !dbg !125
  call void @fill() #2, !dbg !126
  call void @tune() #2, !dbg !127
  call void @open_span(%struct.span* @span) #2, !dbg !128
  call void @tally() #2, !dbg !129
  %3 = load i32, i32* %1, align 4, !dbg !130
  call void @paint(i32 signext %3) #2, !dbg !131
  ret i32 0, !dbg !132
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!62, !63, !64, !65, !66}
!llvm.ident = !{!67}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "origin", scope: !2, file: !3, line: 51, type: !58, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !22, globals: !26, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "p.c", directory: ".")
!4 = !{!5, !10, !14, !18}
!5 = !DICompositeType(tag: DW_TAG_enumeration_type, name: "level", file: !3, line: 23, baseType: !6, size: 32, elements: !7)
!6 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!7 = !{!8, !9}
!8 = !DIEnumerator(name: "LOW", value: 0)
!9 = !DIEnumerator(name: "HIGH", value: 1)
!10 = !DICompositeType(tag: DW_TAG_enumeration_type, name: "color", file: !3, line: 8, baseType: !6, size: 32, elements: !11)
!11 = !{!12, !13}
!12 = !DIEnumerator(name: "RED", value: 0)
!13 = !DIEnumerator(name: "GREEN", value: 1)
!14 = !DICompositeType(tag: DW_TAG_enumeration_type, name: "side", file: !3, line: 18, baseType: !6, size: 32, elements: !15)
!15 = !{!16, !17}
!16 = !DIEnumerator(name: "LEFT", value: 0)
!17 = !DIEnumerator(name: "RIGHT", value: 1)
!18 = !DICompositeType(tag: DW_TAG_enumeration_type, name: "state", file: !3, line: 13, baseType: !6, size: 32, elements: !19)
!19 = !{!20, !21}
!20 = !DIEnumerator(name: "IDLE", value: 0)
!21 = !DIEnumerator(name: "BUSY", value: 1)
!22 = !{!23}
!23 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !24, size: 64)
!24 = !DIDerivedType(tag: DW_TAG_typedef, name: "counter", file: !3, line: 48, baseType: !25)
!25 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!26 = !{!0, !27, !29, !34, !37, !42, !48, !54, !56}
!27 = !DIGlobalVariableExpression(var: !28, expr: !DIExpression())
!28 = distinct !DIGlobalVariable(name: "level", scope: !2, file: !3, line: 52, type: !5, isLocal: false, isDefinition: true)
!29 = !DIGlobalVariableExpression(var: !30, expr: !DIExpression())
!30 = distinct !DIGlobalVariable(name: "grid", scope: !2, file: !3, line: 53, type: !31, isLocal: false, isDefinition: true)
!31 = !DICompositeType(tag: DW_TAG_array_type, baseType: !25, size: 128, elements: !32)
!32 = !{!33, !33}
!33 = !DISubrange(count: 2)
!34 = !DIGlobalVariableExpression(var: !35, expr: !DIExpression())
!35 = distinct !DIGlobalVariable(name: "seed", scope: !2, file: !3, line: 59, type: !36, isLocal: false, isDefinition: true)
!36 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!37 = !DIGlobalVariableExpression(var: !38, expr: !DIExpression())
!38 = distinct !DIGlobalVariable(name: "table", scope: !2, file: !3, line: 54, type: !39, isLocal: false, isDefinition: true)
!39 = !DICompositeType(tag: DW_TAG_array_type, baseType: !25, size: 256, elements: !40)
!40 = !{!33, !41}
!41 = !DISubrange(count: 4)
!42 = !DIGlobalVariableExpression(var: !43, expr: !DIExpression())
!43 = distinct !DIGlobalVariable(name: "flags", scope: !2, file: !3, line: 55, type: !44, isLocal: false, isDefinition: true)
!44 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "flags", file: !3, line: 38, size: 32, elements: !45)
!45 = !{!46, !47}
!46 = !DIDerivedType(tag: DW_TAG_member, name: "ready", scope: !44, file: !3, line: 38, baseType: !6, size: 1, flags: DIFlagBitField, extraData: i64 0)
!47 = !DIDerivedType(tag: DW_TAG_member, name: "mode", scope: !44, file: !3, line: 38, baseType: !6, size: 3, offset: 1, flags: DIFlagBitField, extraData: i64 0)
!48 = !DIGlobalVariableExpression(var: !49, expr: !DIExpression())
!49 = distinct !DIGlobalVariable(name: "span", scope: !2, file: !3, line: 56, type: !50, isLocal: false, isDefinition: true)
!50 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "span", file: !3, line: 43, size: 64, elements: !51)
!51 = !{!52, !53}
!52 = !DIDerivedType(tag: DW_TAG_member, name: "first", scope: !50, file: !3, line: 43, baseType: !25, size: 32)
!53 = !DIDerivedType(tag: DW_TAG_member, name: "last", scope: !50, file: !3, line: 43, baseType: !25, size: 32, offset: 32)
!54 = !DIGlobalVariableExpression(var: !55, expr: !DIExpression())
!55 = distinct !DIGlobalVariable(name: "count", scope: !2, file: !3, line: 57, type: !24, isLocal: false, isDefinition: true)
!56 = !DIGlobalVariableExpression(var: !57, expr: !DIExpression())
!57 = distinct !DIGlobalVariable(name: "state", scope: !2, file: !3, line: 58, type: !18, isLocal: false, isDefinition: true)
!58 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "point", file: !3, line: 51, size: 64, elements: !59)
!59 = !{!60, !61}
!60 = !DIDerivedType(tag: DW_TAG_member, name: "x", scope: !58, file: !3, line: 51, baseType: !25, size: 32)
!61 = !DIDerivedType(tag: DW_TAG_member, name: "y", scope: !58, file: !3, line: 51, baseType: !25, size: 32, offset: 32)
!62 = !{i32 7, !"Dwarf Version", i32 4}
!63 = !{i32 2, !"Debug Info Version", i32 3}
!64 = !{i32 1, !"wchar_size", i32 4}
!65 = !{i32 7, !"PIC Level", i32 1}
!66 = !{i32 7, !"frame-pointer", i32 2}
!67 = !{!"Debian clang version 13.0.1-11+b2"}
!68 = distinct !DISubprogram(name: "stop", scope: !3, file: !3, line: 61, type: !69, scopeLine: 61, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !71)
!69 = !DISubroutineType(types: !70)
!70 = !{null, !10, !14}
!71 = !{}
!72 = !DILocalVariable(name: "color", arg: 1, scope: !68, file: !3, line: 61, type: !10)
!73 = !DILocation(line: 61, column: 22, scope: !68)
!74 = !DILocalVariable(name: "side", arg: 2, scope: !68, file: !3, line: 61, type: !14)
!75 = !DILocation(line: 61, column: 39, scope: !68)
!76 = !DILocation(line: 61, column: 46, scope: !68)
!77 = distinct !DISubprogram(name: "choose", scope: !3, file: !3, line: 62, type: !78, scopeLine: 62, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !71)
!78 = !DISubroutineType(types: !79)
!79 = !{!14, !25}
!80 = !DILocalVariable(name: "n", arg: 1, scope: !77, file: !3, line: 62, type: !25)
!81 = !DILocation(line: 62, column: 22, scope: !77)
!82 = !DILocation(line: 62, column: 34, scope: !77)
!83 = !DILocation(line: 62, column: 27, scope: !77)
!84 = distinct !DISubprogram(name: "start", scope: !3, file: !3, line: 63, type: !85, scopeLine: 63, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !71)
!85 = !DISubroutineType(types: !86)
!86 = !{null}
!87 = !DILocation(line: 63, column: 26, scope: !84)
!88 = !DILocation(line: 63, column: 34, scope: !84)
!89 = distinct !DISubprogram(name: "fill", scope: !3, file: !3, line: 64, type: !85, scopeLine: 64, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !71)
!90 = !DILocation(line: 64, column: 31, scope: !89)
!91 = !DILocation(line: 64, column: 36, scope: !89)
!92 = distinct !DISubprogram(name: "tune", scope: !3, file: !3, line: 65, type: !85, scopeLine: 65, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !71)
!93 = !DILocation(line: 65, column: 30, scope: !92)
!94 = !DILocation(line: 65, column: 35, scope: !92)
!95 = distinct !DISubprogram(name: "open_span", scope: !3, file: !3, line: 66, type: !96, scopeLine: 66, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !71)
!96 = !DISubroutineType(types: !97)
!97 = !{null, !98}
!98 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !50, size: 64)
!99 = !DILocalVariable(name: "s", arg: 1, scope: !95, file: !3, line: 66, type: !98)
!100 = !DILocation(line: 66, column: 29, scope: !95)
!101 = !DILocation(line: 66, column: 52, scope: !95)
!102 = !DILocation(line: 66, column: 34, scope: !95)
!103 = !DILocation(line: 66, column: 37, scope: !95)
!104 = !DILocation(line: 66, column: 43, scope: !95)
!105 = !DILocation(line: 66, column: 55, scope: !95)
!106 = distinct !DISubprogram(name: "tally", scope: !3, file: !3, line: 67, type: !85, scopeLine: 67, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !71)
!107 = !DILocation(line: 67, column: 28, scope: !106)
!108 = !DILocation(line: 67, column: 26, scope: !106)
!109 = !DILocation(line: 67, column: 47, scope: !106)
!110 = distinct !DISubprogram(name: "paint", scope: !3, file: !3, line: 68, type: !111, scopeLine: 68, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !71)
!111 = !DISubroutineType(types: !112)
!112 = !{null, !25}
!113 = !DILocalVariable(name: "n", arg: 1, scope: !110, file: !3, line: 68, type: !25)
!114 = !DILocation(line: 68, column: 16, scope: !110)
!115 = !DILocation(line: 68, column: 40, scope: !110)
!116 = !DILocation(line: 68, column: 33, scope: !110)
!117 = !DILocation(line: 68, column: 21, scope: !110)
!118 = !DILocation(line: 68, column: 45, scope: !110)
!119 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 70, type: !120, scopeLine: 71, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !71)
!120 = !DISubroutineType(types: !121)
!121 = !{!25}
!122 = !DILocalVariable(name: "mine", scope: !119, file: !3, line: 72, type: !25)
!123 = !DILocation(line: 72, column: 6, scope: !119)
!124 = !DILocation(line: 72, column: 20, scope: !119)
!125 = !DILocation(line: 73, column: 2, scope: !119)
!126 = !DILocation(line: 74, column: 2, scope: !119)
!127 = !DILocation(line: 75, column: 2, scope: !119)
!128 = !DILocation(line: 76, column: 2, scope: !119)
!129 = !DILocation(line: 77, column: 2, scope: !119)
!130 = !DILocation(line: 78, column: 8, scope: !119)
!131 = !DILocation(line: 78, column: 2, scope: !119)
!132 = !DILocation(line: 79, column: 2, scope: !119)
