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
@seed = global i64 70000, align 8, !dbg !35
@state = global i32 0, align 4, !dbg !54
@table = global [2 x [2 x i32]] zeroinitializer, align 4, !dbg !38
@flags = global %struct.flags zeroinitializer, align 4, !dbg !40
@count = global i16 0, align 2, !dbg !52
@span = global %struct.span zeroinitializer, align 4, !dbg !46

; Function Attrs: noinline nounwind optnone
define void @stop(i32 signext %0, i32 signext %1) #0 !dbg !66 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  store i32 %0, i32* %3, align 4
  call void @llvm.dbg.declare(metadata i32* %3, metadata !70, metadata !DIExpression()), !dbg !71
  store i32 %1, i32* %4, align 4
  call void @llvm.dbg.declare(metadata i32* %4, metadata !72, metadata !DIExpression()), !dbg !73
  ret void, !dbg !74
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define signext i32 @choose(i32 signext %0) #0 !dbg !75 {
  %2 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !78, metadata !DIExpression()), !dbg !79
  %3 = load i32, i32* %2, align 4, !dbg !80
  %4 = icmp ne i32 %3, 0, !dbg !80
  %5 = zext i1 %4 to i64, !dbg !80
  %6 = select i1 %4, i32 1, i32 0, !dbg !80
  ret i32 %6, !dbg !81
}

; Function Attrs: noinline nounwind optnone
define void @start() #0 !dbg !82 {
  store i32 1, i32* @state, align 4, !dbg !85
  ret void, !dbg !86
}

; Function Attrs: noinline nounwind optnone
define void @fill() #0 !dbg !87 {
  store i32 7, i32* getelementptr inbounds ([2 x [2 x i32]], [2 x [2 x i32]]* @table, i64 0, i64 1, i64 0), align 4, !dbg !88
  ret void, !dbg !89
}

; Function Attrs: noinline nounwind optnone
define void @tune() #0 !dbg !90 {
  %1 = load i8, i8* getelementptr inbounds (%struct.flags, %struct.flags* @flags, i32 0, i32 0), align 4, !dbg !91
  %2 = and i8 %1, -15, !dbg !91
  %3 = or i8 %2, 10, !dbg !91
  store i8 %3, i8* getelementptr inbounds (%struct.flags, %struct.flags* @flags, i32 0, i32 0), align 4, !dbg !91
  ret void, !dbg !92
}

; Function Attrs: noinline nounwind optnone
define void @open_span(%struct.span* %0) #0 !dbg !93 {
  %2 = alloca %struct.span*, align 8
  store %struct.span* %0, %struct.span** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.span** %2, metadata !97, metadata !DIExpression()), !dbg !98
  %3 = load i32, i32* getelementptr inbounds (%struct.point, %struct.point* @origin, i32 0, i32 0), align 4, !dbg !99
  %4 = load %struct.span*, %struct.span** %2, align 8, !dbg !100
  %5 = getelementptr inbounds %struct.span, %struct.span* %4, i32 0, i32 0, !dbg !101
  store i32 %3, i32* %5, align 4, !dbg !102
  ret void, !dbg !103
}

; Function Attrs: noinline nounwind optnone
define void @tally() #0 !dbg !104 {
  %1 = load i16, i16* bitcast (i64* @seed to i16*), align 8, !dbg !105
  store i16 %1, i16* @count, align 2, !dbg !106
  ret void, !dbg !107
}

; Function Attrs: noinline nounwind optnone
define void @paint(i32 signext %0) #0 !dbg !108 {
  %2 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !111, metadata !DIExpression()), !dbg !112
  %3 = load i32, i32* %2, align 4, !dbg !113
  %4 = call signext i32 @choose(i32 signext %3) #2, !dbg !114
  call void @stop(i32 signext 1, i32 signext %4) #2, !dbg !115
  ret void, !dbg !116
}

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !117 {
  %1 = alloca i32, align 4
  call void @llvm.dbg.declare(metadata i32* %1, metadata !120, metadata !DIExpression()), !dbg !121
  %2 = load i32, i32* getelementptr inbounds (%struct.point, %struct.point* @origin, i32 0, i32 0), align 4, !dbg !122
  store i32 %2, i32* %1, align 4, !dbg !121
  call void @start() #2, !dbg !123
  call void @fill() #2, !dbg !124
  call void @tune() #2, !dbg !125
  call void @open_span(%struct.span* @span) #2, !dbg !126
  call void @tally() #2, !dbg !127
  %3 = load i32, i32* %1, align 4, !dbg !128
  call void @paint(i32 signext %3) #2, !dbg !129
  ret i32 0, !dbg !130
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!60, !61, !62, !63, !64}
!llvm.ident = !{!65}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "origin", scope: !2, file: !3, line: 51, type: !56, isLocal: false, isDefinition: true)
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
!24 = !DIDerivedType(tag: DW_TAG_typedef, name: "counter", file: !3, line: 46, baseType: !25)
!25 = !DIBasicType(name: "short", size: 16, encoding: DW_ATE_signed)
!26 = !{!0, !27, !29, !35, !38, !40, !46, !52, !54}
!27 = !DIGlobalVariableExpression(var: !28, expr: !DIExpression())
!28 = distinct !DIGlobalVariable(name: "level", scope: !2, file: !3, line: 52, type: !5, isLocal: false, isDefinition: true)
!29 = !DIGlobalVariableExpression(var: !30, expr: !DIExpression())
!30 = distinct !DIGlobalVariable(name: "grid", scope: !2, file: !3, line: 53, type: !31, isLocal: false, isDefinition: true)
!31 = !DICompositeType(tag: DW_TAG_array_type, baseType: !32, size: 128, elements: !33)
!32 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!33 = !{!34, !34}
!34 = !DISubrange(count: 2)
!35 = !DIGlobalVariableExpression(var: !36, expr: !DIExpression())
!36 = distinct !DIGlobalVariable(name: "seed", scope: !2, file: !3, line: 59, type: !37, isLocal: false, isDefinition: true)
!37 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!38 = !DIGlobalVariableExpression(var: !39, expr: !DIExpression())
!39 = distinct !DIGlobalVariable(name: "table", scope: !2, file: !3, line: 54, type: !31, isLocal: false, isDefinition: true)
!40 = !DIGlobalVariableExpression(var: !41, expr: !DIExpression())
!41 = distinct !DIGlobalVariable(name: "flags", scope: !2, file: !3, line: 55, type: !42, isLocal: false, isDefinition: true)
!42 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "flags", file: !3, line: 38, size: 32, elements: !43)
!43 = !{!44, !45}
!44 = !DIDerivedType(tag: DW_TAG_member, name: "ready", scope: !42, file: !3, line: 38, baseType: !6, size: 1, flags: DIFlagBitField, extraData: i64 0)
!45 = !DIDerivedType(tag: DW_TAG_member, name: "mode", scope: !42, file: !3, line: 38, baseType: !6, size: 3, offset: 1, flags: DIFlagBitField, extraData: i64 0)
!46 = !DIGlobalVariableExpression(var: !47, expr: !DIExpression())
!47 = distinct !DIGlobalVariable(name: "span", scope: !2, file: !3, line: 56, type: !48, isLocal: false, isDefinition: true)
!48 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "span", file: !3, line: 43, size: 64, elements: !49)
!49 = !{!50, !51}
!50 = !DIDerivedType(tag: DW_TAG_member, name: "first", scope: !48, file: !3, line: 43, baseType: !32, size: 32)
!51 = !DIDerivedType(tag: DW_TAG_member, name: "last", scope: !48, file: !3, line: 43, baseType: !32, size: 32, offset: 32)
!52 = !DIGlobalVariableExpression(var: !53, expr: !DIExpression())
!53 = distinct !DIGlobalVariable(name: "count", scope: !2, file: !3, line: 57, type: !24, isLocal: false, isDefinition: true)
!54 = !DIGlobalVariableExpression(var: !55, expr: !DIExpression())
!55 = distinct !DIGlobalVariable(name: "state", scope: !2, file: !3, line: 58, type: !18, isLocal: false, isDefinition: true)
!56 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "point", file: !3, line: 51, size: 64, elements: !57)
!57 = !{!58, !59}
!58 = !DIDerivedType(tag: DW_TAG_member, name: "x", scope: !56, file: !3, line: 51, baseType: !32, size: 32)
!59 = !DIDerivedType(tag: DW_TAG_member, name: "y", scope: !56, file: !3, line: 51, baseType: !32, size: 32, offset: 32)
!60 = !{i32 7, !"Dwarf Version", i32 4}
!61 = !{i32 2, !"Debug Info Version", i32 3}
!62 = !{i32 1, !"wchar_size", i32 4}
!63 = !{i32 7, !"PIC Level", i32 1}
!64 = !{i32 7, !"frame-pointer", i32 2}
!65 = !{!"Debian clang version 13.0.1-11+b2"}
!66 = distinct !DISubprogram(name: "stop", scope: !3, file: !3, line: 61, type: !67, scopeLine: 61, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !69)
!67 = !DISubroutineType(types: !68)
!68 = !{null, !10, !14}
!69 = !{}
!70 = !DILocalVariable(name: "color", arg: 1, scope: !66, file: !3, line: 61, type: !10)
!71 = !DILocation(line: 61, column: 22, scope: !66)
!72 = !DILocalVariable(name: "side", arg: 2, scope: !66, file: !3, line: 61, type: !14)
!73 = !DILocation(line: 61, column: 39, scope: !66)
!74 = !DILocation(line: 61, column: 46, scope: !66)
!75 = distinct !DISubprogram(name: "choose", scope: !3, file: !3, line: 62, type: !76, scopeLine: 62, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !69)
!76 = !DISubroutineType(types: !77)
!77 = !{!14, !32}
!78 = !DILocalVariable(name: "n", arg: 1, scope: !75, file: !3, line: 62, type: !32)
!79 = !DILocation(line: 62, column: 22, scope: !75)
!80 = !DILocation(line: 62, column: 34, scope: !75)
!81 = !DILocation(line: 62, column: 27, scope: !75)
!82 = distinct !DISubprogram(name: "start", scope: !3, file: !3, line: 63, type: !83, scopeLine: 63, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !69)
!83 = !DISubroutineType(types: !84)
!84 = !{null}
!85 = !DILocation(line: 63, column: 26, scope: !82)
!86 = !DILocation(line: 63, column: 34, scope: !82)
!87 = distinct !DISubprogram(name: "fill", scope: !3, file: !3, line: 64, type: !83, scopeLine: 64, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !69)
!88 = !DILocation(line: 64, column: 31, scope: !87)
!89 = !DILocation(line: 64, column: 36, scope: !87)
!90 = distinct !DISubprogram(name: "tune", scope: !3, file: !3, line: 65, type: !83, scopeLine: 65, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !69)
!91 = !DILocation(line: 65, column: 30, scope: !90)
!92 = !DILocation(line: 65, column: 35, scope: !90)
!93 = distinct !DISubprogram(name: "open_span", scope: !3, file: !3, line: 66, type: !94, scopeLine: 66, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !69)
!94 = !DISubroutineType(types: !95)
!95 = !{null, !96}
!96 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !48, size: 64)
!97 = !DILocalVariable(name: "s", arg: 1, scope: !93, file: !3, line: 66, type: !96)
!98 = !DILocation(line: 66, column: 29, scope: !93)
!99 = !DILocation(line: 66, column: 52, scope: !93)
!100 = !DILocation(line: 66, column: 34, scope: !93)
!101 = !DILocation(line: 66, column: 37, scope: !93)
!102 = !DILocation(line: 66, column: 43, scope: !93)
!103 = !DILocation(line: 66, column: 55, scope: !93)
!104 = distinct !DISubprogram(name: "tally", scope: !3, file: !3, line: 67, type: !83, scopeLine: 67, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !69)
!105 = !DILocation(line: 67, column: 28, scope: !104)
!106 = !DILocation(line: 67, column: 26, scope: !104)
!107 = !DILocation(line: 67, column: 47, scope: !104)
!108 = distinct !DISubprogram(name: "paint", scope: !3, file: !3, line: 68, type: !109, scopeLine: 68, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !69)
!109 = !DISubroutineType(types: !110)
!110 = !{null, !32}
!111 = !DILocalVariable(name: "n", arg: 1, scope: !108, file: !3, line: 68, type: !32)
!112 = !DILocation(line: 68, column: 16, scope: !108)
!113 = !DILocation(line: 68, column: 40, scope: !108)
!114 = !DILocation(line: 68, column: 33, scope: !108)
!115 = !DILocation(line: 68, column: 21, scope: !108)
!116 = !DILocation(line: 68, column: 45, scope: !108)
!117 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 70, type: !118, scopeLine: 71, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !69)
!118 = !DISubroutineType(types: !119)
!119 = !{!32}
!120 = !DILocalVariable(name: "mine", scope: !117, file: !3, line: 72, type: !32)
!121 = !DILocation(line: 72, column: 6, scope: !117)
!122 = !DILocation(line: 72, column: 20, scope: !117)
!123 = !DILocation(line: 73, column: 2, scope: !117)
!124 = !DILocation(line: 74, column: 2, scope: !117)
!125 = !DILocation(line: 75, column: 2, scope: !117)
!126 = !DILocation(line: 76, column: 2, scope: !117)
!127 = !DILocation(line: 77, column: 2, scope: !117)
!128 = !DILocation(line: 78, column: 8, scope: !117)
!129 = !DILocation(line: 78, column: 2, scope: !117)
!130 = !DILocation(line: 79, column: 2, scope: !117)
