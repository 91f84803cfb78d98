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
@state = global i32 0, align 4, !dbg !53
@table = global [2 x [2 x i32]] zeroinitializer, align 4, !dbg !37
@flags = global %struct.flags zeroinitializer, align 4, !dbg !39
@count = global i32 0, align 4, !dbg !51
@span = global %struct.span zeroinitializer, align 4, !dbg !45

; Function Attrs: noinline nounwind optnone
define void @stop(i32 signext %0, i32 signext %1) #0 !dbg !65 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  store i32 %0, i32* %3, align 4
  call void @llvm.dbg.declare(metadata i32* %3, metadata !69, metadata !DIExpression()), !dbg !70
  store i32 %1, i32* %4, align 4
  call void @llvm.dbg.declare(metadata i32* %4, metadata !71, metadata !DIExpression()), !dbg !72
  ret void, !dbg !73
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define signext i32 @choose(i32 signext %0) #0 !dbg !74 {
  %2 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !77, metadata !DIExpression()), !dbg !78
  %3 = load i32, i32* %2, align 4, !dbg !79
  %4 = icmp ne i32 %3, 0, !dbg !79
  %5 = zext i1 %4 to i64, !dbg !79
  %6 = select i1 %4, i32 1, i32 0, !dbg !79
  ret i32 %6, !dbg !80
}

; Function Attrs: noinline nounwind optnone
define void @start() #0 !dbg !81 {
  store i32 0, i32* @state, align 4, !dbg !84
  ret void, !dbg !85
}

; Function Attrs: noinline nounwind optnone
define void @fill() #0 !dbg !86 {
  store i32 7, i32* getelementptr inbounds ([2 x [2 x i32]], [2 x [2 x i32]]* @table, i64 0, i64 1, i64 0), align 4, !dbg !87
  ret void, !dbg !88
}

; Function Attrs: noinline nounwind optnone
define void @tune() #0 !dbg !89 {
  %1 = load i8, i8* getelementptr inbounds (%struct.flags, %struct.flags* @flags, i32 0, i32 0), align 4, !dbg !90
  %2 = and i8 %1, -15, !dbg !90
  %3 = or i8 %2, 10, !dbg !90
  store i8 %3, i8* getelementptr inbounds (%struct.flags, %struct.flags* @flags, i32 0, i32 0), align 4, !dbg !90
  ret void, !dbg !91
}

; Function Attrs: noinline nounwind optnone
define void @open_span(%struct.span* %0) #0 !dbg !92 {
  %2 = alloca %struct.span*, align 8
  store %struct.span* %0, %struct.span** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.span** %2, metadata !96, metadata !DIExpression()), !dbg !97
  %3 = load i32, i32* getelementptr inbounds (%struct.point, %struct.point* @origin, i32 0, i32 0), align 4, !dbg !98
  %4 = load %struct.span*, %struct.span** %2, align 8, !dbg !99
  %5 = getelementptr inbounds %struct.span, %struct.span* %4, i32 0, i32 0, !dbg !100
  store i32 %3, i32* %5, align 4, !dbg !101
  ret void, !dbg !102
}

; Function Attrs: noinline nounwind optnone
define void @tally() #0 !dbg !103 {
  %1 = load i32, i32* bitcast (i64* @seed to i32*), align 8, !dbg !104
  store i32 %1, i32* @count, align 4, !dbg !105
  ret void, !dbg !106
}

; Function Attrs: noinline nounwind optnone
define void @paint(i32 signext %0) #0 !dbg !107 {
  %2 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !110, metadata !DIExpression()), !dbg !111
  %3 = load i32, i32* %2, align 4, !dbg !112
  %4 = call signext i32 @choose(i32 signext %3) #2, !dbg !113
  call void @stop(i32 signext 1, i32 signext %4) #2, !dbg !114
  ret void, !dbg !115
}

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !116 {
  %1 = alloca i32, align 4
  call void @llvm.dbg.declare(metadata i32* %1, metadata !119, metadata !DIExpression()), !dbg !120
  %2 = load i32, i32* getelementptr inbounds (%struct.point, %struct.point* @origin, i32 0, i32 0), align 4, !dbg !121
  store i32 %2, i32* %1, align 4, !dbg !120
  call void @start() #2, !dbg !122
  call void @fill() #2, !dbg !123
  call void @tune() #2, !dbg !124
  call void @open_span(%struct.span* @span) #2, !dbg !125
  call void @tally() #2, !dbg !126
  %3 = load i32, i32* %1, align 4, !dbg !127
  call void @paint(i32 signext %3) #2, !dbg !128
  ret i32 0, !dbg !129
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!59, !60, !61, !62, !63}
!llvm.ident = !{!64}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "origin", scope: !2, file: !3, line: 51, type: !55, isLocal: false, isDefinition: true)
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
!18 = !DICompositeType(tag: DW_TAG_enumeration_type, name: "state", file: !3, line: 11, baseType: !6, size: 32, elements: !19)
!19 = !{!20, !21}
!20 = !DIEnumerator(name: "BUSY", value: 0)
!21 = !DIEnumerator(name: "IDLE", value: 1)
!22 = !{!23}
!23 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !24, size: 64)
!24 = !DIDerivedType(tag: DW_TAG_typedef, name: "counter", file: !3, line: 48, baseType: !25)
!25 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!26 = !{!0, !27, !29, !34, !37, !39, !45, !51, !53}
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
!38 = distinct !DIGlobalVariable(name: "table", scope: !2, file: !3, line: 54, type: !31, isLocal: false, isDefinition: true)
!39 = !DIGlobalVariableExpression(var: !40, expr: !DIExpression())
!40 = distinct !DIGlobalVariable(name: "flags", scope: !2, file: !3, line: 55, type: !41, isLocal: false, isDefinition: true)
!41 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "flags", file: !3, line: 38, size: 32, elements: !42)
!42 = !{!43, !44}
!43 = !DIDerivedType(tag: DW_TAG_member, name: "ready", scope: !41, file: !3, line: 38, baseType: !6, size: 1, flags: DIFlagBitField, extraData: i64 0)
!44 = !DIDerivedType(tag: DW_TAG_member, name: "mode", scope: !41, file: !3, line: 38, baseType: !6, size: 3, offset: 1, flags: DIFlagBitField, extraData: i64 0)
!45 = !DIGlobalVariableExpression(var: !46, expr: !DIExpression())
!46 = distinct !DIGlobalVariable(name: "span", scope: !2, file: !3, line: 56, type: !47, isLocal: false, isDefinition: true)
!47 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "span", file: !3, line: 43, size: 64, elements: !48)
!48 = !{!49, !50}
!49 = !DIDerivedType(tag: DW_TAG_member, name: "first", scope: !47, file: !3, line: 43, baseType: !25, size: 32)
!50 = !DIDerivedType(tag: DW_TAG_member, name: "last", scope: !47, file: !3, line: 43, baseType: !25, size: 32, offset: 32)
!51 = !DIGlobalVariableExpression(var: !52, expr: !DIExpression())
!52 = distinct !DIGlobalVariable(name: "count", scope: !2, file: !3, line: 57, type: !24, isLocal: false, isDefinition: true)
!53 = !DIGlobalVariableExpression(var: !54, expr: !DIExpression())
!54 = distinct !DIGlobalVariable(name: "state", scope: !2, file: !3, line: 58, type: !18, isLocal: false, isDefinition: true)
!55 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "point", file: !3, line: 51, size: 64, elements: !56)
!56 = !{!57, !58}
!57 = !DIDerivedType(tag: DW_TAG_member, name: "x", scope: !55, file: !3, line: 51, baseType: !25, size: 32)
!58 = !DIDerivedType(tag: DW_TAG_member, name: "y", scope: !55, file: !3, line: 51, baseType: !25, size: 32, offset: 32)
!59 = !{i32 7, !"Dwarf Version", i32 4}
!60 = !{i32 2, !"Debug Info Version", i32 3}
!61 = !{i32 1, !"wchar_size", i32 4}
!62 = !{i32 7, !"PIC Level", i32 1}
!63 = !{i32 7, !"frame-pointer", i32 2}
!64 = !{!"Debian clang version 13.0.1-11+b2"}
!65 = distinct !DISubprogram(name: "stop", scope: !3, file: !3, line: 61, type: !66, scopeLine: 61, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !68)
!66 = !DISubroutineType(types: !67)
!67 = !{null, !10, !14}
!68 = !{}
!69 = !DILocalVariable(name: "color", arg: 1, scope: !65, file: !3, line: 61, type: !10)
!70 = !DILocation(line: 61, column: 22, scope: !65)
!71 = !DILocalVariable(name: "side", arg: 2, scope: !65, file: !3, line: 61, type: !14)
!72 = !DILocation(line: 61, column: 39, scope: !65)
!73 = !DILocation(line: 61, column: 46, scope: !65)
!74 = distinct !DISubprogram(name: "choose", scope: !3, file: !3, line: 62, type: !75, scopeLine: 62, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !68)
!75 = !DISubroutineType(types: !76)
!76 = !{!14, !25}
!77 = !DILocalVariable(name: "n", arg: 1, scope: !74, file: !3, line: 62, type: !25)
!78 = !DILocation(line: 62, column: 22, scope: !74)
!79 = !DILocation(line: 62, column: 34, scope: !74)
!80 = !DILocation(line: 62, column: 27, scope: !74)
!81 = distinct !DISubprogram(name: "start", scope: !3, file: !3, line: 63, type: !82, scopeLine: 63, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !68)
!82 = !DISubroutineType(types: !83)
!83 = !{null}
!84 = !DILocation(line: 63, column: 26, scope: !81)
!85 = !DILocation(line: 63, column: 34, scope: !81)
!86 = distinct !DISubprogram(name: "fill", scope: !3, file: !3, line: 64, type: !82, scopeLine: 64, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !68)
!87 = !DILocation(line: 64, column: 31, scope: !86)
!88 = !DILocation(line: 64, column: 36, scope: !86)
!89 = distinct !DISubprogram(name: "tune", scope: !3, file: !3, line: 65, type: !82, scopeLine: 65, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !68)
!90 = !DILocation(line: 65, column: 30, scope: !89)
!91 = !DILocation(line: 65, column: 35, scope: !89)
!92 = distinct !DISubprogram(name: "open_span", scope: !3, file: !3, line: 66, type: !93, scopeLine: 66, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !68)
!93 = !DISubroutineType(types: !94)
!94 = !{null, !95}
!95 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !47, size: 64)
!96 = !DILocalVariable(name: "s", arg: 1, scope: !92, file: !3, line: 66, type: !95)
!97 = !DILocation(line: 66, column: 29, scope: !92)
!98 = !DILocation(line: 66, column: 52, scope: !92)
!99 = !DILocation(line: 66, column: 34, scope: !92)
!100 = !DILocation(line: 66, column: 37, scope: !92)
!101 = !DILocation(line: 66, column: 43, scope: !92)
!102 = !DILocation(line: 66, column: 55, scope: !92)
!103 = distinct !DISubprogram(name: "tally", scope: !3, file: !3, line: 67, type: !82, scopeLine: 67, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !68)
!104 = !DILocation(line: 67, column: 28, scope: !103)
!105 = !DILocation(line: 67, column: 26, scope: !103)
!106 = !DILocation(line: 67, column: 47, scope: !103)
!107 = distinct !DISubprogram(name: "paint", scope: !3, file: !3, line: 68, type: !108, scopeLine: 68, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !68)
!108 = !DISubroutineType(types: !109)
!109 = !{null, !25}
!110 = !DILocalVariable(name: "n", arg: 1, scope: !107, file: !3, line: 68, type: !25)
!111 = !DILocation(line: 68, column: 16, scope: !107)
!112 = !DILocation(line: 68, column: 40, scope: !107)
!113 = !DILocation(line: 68, column: 33, scope: !107)
!114 = !DILocation(line: 68, column: 21, scope: !107)
!115 = !DILocation(line: 68, column: 45, scope: !107)
!116 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 70, type: !117, scopeLine: 71, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !68)
!117 = !DISubroutineType(types: !118)
!118 = !{!25}
!119 = !DILocalVariable(name: "mine", scope: !116, file: !3, line: 72, type: !25)
!120 = !DILocation(line: 72, column: 6, scope: !116)
!121 = !DILocation(line: 72, column: 20, scope: !116)
!122 = !DILocation(line: 73, column: 2, scope: !116)
!123 = !DILocation(line: 74, column: 2, scope: !116)
!124 = !DILocation(line: 75, column: 2, scope: !116)
!125 = !DILocation(line: 76, column: 2, scope: !116)
!126 = !DILocation(line: 77, column: 2, scope: !116)
!127 = !DILocation(line: 78, column: 8, scope: !116)
!128 = !DILocation(line: 78, column: 2, scope: !116)
!129 = !DILocation(line: 79, column: 2, scope: !116)
