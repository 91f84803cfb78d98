; ModuleID = 'hiding.cpp'
source_filename = "hiding.cpp"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.Both = type { %struct.First, %struct.Second }
%struct.First = type { i64 }
%struct.Second = type { i64 }
%struct.Virtual = type { i32 (...)**, %struct.Second }

$_ZN7VirtualC2Ev = comdat any

$_ZN7Virtual4kindEv = comdat any

$_ZTV7Virtual = comdat any

@count = global i32 100, align 4, !dbg !0
@_ZZ13on_many_linesiE5count = internal global i32 7, align 4, !dbg !24
@_ZZ13on_many_linesiE1n = internal global i32 60, align 4, !dbg !29
@_ZZ13on_many_linesiE1v = internal global i32 50, align 4, !dbg !31
@_ZZ11on_one_lineiE5count = internal global i32 7, align 4, !dbg !33
@_ZZ11on_one_lineiE1n = internal global i32 60, align 4, !dbg !36
@_ZZ11on_one_lineiE5alone = internal global i32 9, align 4, !dbg !38
@_ZTV7Virtual = linkonce_odr unnamed_addr constant { [3 x i8*] } { [3 x i8*] [i8* null, i8* null, i8* bitcast (i32 (%struct.Virtual*)* @_ZN7Virtual4kindEv to i8*)] }, comdat, align 8

; Function Attrs: mustprogress noinline nounwind
define void @_Z4stopv() #0 !dbg !46 {
  ret void, !dbg !49
}

; Function Attrs: mustprogress noinline nounwind
define signext i32 @_Z13on_many_linesi(i32 signext %0) #0 !dbg !26 {
  %2 = alloca i32, align 4
  %3 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !50, metadata !DIExpression()), !dbg !51
  call void @llvm.dbg.declare(metadata i32* %3, metadata !52, metadata !DIExpression()), !dbg !53
  store i32 1, i32* %3, align 4, !dbg !53
  %4 = load i32, i32* @_ZZ13on_many_linesiE5count, align 4, !dbg !54
  %5 = add nsw i32 %4, 1, !dbg !54
  store i32 %5, i32* @_ZZ13on_many_linesiE5count, align 4, !dbg !54
  %6 = load i32, i32* @_ZZ13on_many_linesiE1n, align 4, !dbg !56
  %7 = add nsw i32 %6, 1, !dbg !56
  store i32 %7, i32* @_ZZ13on_many_linesiE1n, align 4, !dbg !56
  %8 = load i32, i32* @_ZZ13on_many_linesiE1v, align 4, !dbg !57
  %9 = add nsw i32 %8, 1, !dbg !57
  store i32 %9, i32* @_ZZ13on_many_linesiE1v, align 4, !dbg !57
  call void @_Z4stopv() #4, !dbg !58
  call void @_Z4stopv() #4, !dbg !59
  %10 = load i32, i32* @count, align 4, !dbg !60
  %11 = load i32, i32* %2, align 4, !dbg !61
  %12 = add nsw i32 %10, %11, !dbg !62
  %13 = load i32, i32* %3, align 4, !dbg !63
  %14 = add nsw i32 %12, %13, !dbg !64
  ret i32 %14, !dbg !65
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: mustprogress noinline nounwind
define signext i32 @_Z11on_one_linei(i32 signext %0) #0 !dbg !35 {
  %2 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !66, metadata !DIExpression()), !dbg !67
  %3 = load i32, i32* @_ZZ11on_one_lineiE5count, align 4, !dbg !68
  %4 = add nsw i32 %3, 1, !dbg !68
  store i32 %4, i32* @_ZZ11on_one_lineiE5count, align 4, !dbg !68
  %5 = load i32, i32* @_ZZ11on_one_lineiE1n, align 4, !dbg !70
  %6 = add nsw i32 %5, 1, !dbg !70
  store i32 %6, i32* @_ZZ11on_one_lineiE1n, align 4, !dbg !70
  %7 = load i32, i32* @_ZZ11on_one_lineiE5alone, align 4, !dbg !71
  %8 = add nsw i32 %7, 1, !dbg !71
  store i32 %8, i32* @_ZZ11on_one_lineiE5alone, align 4, !dbg !71
  call void @_Z4stopv() #4, !dbg !72
  %9 = load i32, i32* @count, align 4, !dbg !73
  %10 = load i32, i32* %2, align 4, !dbg !74
  %11 = add nsw i32 %9, %10, !dbg !75
  ret i32 %11, !dbg !76
}

; Function Attrs: mustprogress noinline norecurse nounwind
define signext i32 @main() #2 !dbg !77 {
  %1 = alloca i32, align 4
  %2 = alloca %struct.Both, align 8
  %3 = alloca %struct.Virtual, align 8
  store i32 0, i32* %1, align 4
  call void @llvm.dbg.declare(metadata %struct.Both* %2, metadata !78, metadata !DIExpression()), !dbg !86
  %4 = bitcast %struct.Both* %2 to %struct.First*, !dbg !87
  %5 = getelementptr inbounds %struct.First, %struct.First* %4, i32 0, i32 0, !dbg !88
  store i64 1, i64* %5, align 8, !dbg !89
  %6 = bitcast %struct.Both* %2 to i8*, !dbg !90
  %7 = getelementptr inbounds i8, i8* %6, i64 8, !dbg !90
  %8 = bitcast i8* %7 to %struct.Second*, !dbg !90
  %9 = getelementptr inbounds %struct.Second, %struct.Second* %8, i32 0, i32 0, !dbg !91
  store i64 3, i64* %9, align 8, !dbg !92
  call void @llvm.dbg.declare(metadata %struct.Virtual* %3, metadata !93, metadata !DIExpression()), !dbg !94
  call void @_ZN7VirtualC2Ev(%struct.Virtual* nonnull align 8 dereferenceable(16) %3) #5, !dbg !94
  %10 = bitcast %struct.Virtual* %3 to i8*, !dbg !95
  %11 = getelementptr inbounds i8, i8* %10, i64 8, !dbg !95
  %12 = bitcast i8* %11 to %struct.Second*, !dbg !95
  %13 = getelementptr inbounds %struct.Second, %struct.Second* %12, i32 0, i32 0, !dbg !96
  store i64 5, i64* %13, align 8, !dbg !97
  %14 = call signext i32 @_Z13on_many_linesi(i32 signext 2) #4, !dbg !98
  %15 = call signext i32 @_Z11on_one_linei(i32 signext 2) #4, !dbg !99
  ret i32 0, !dbg !100
}

; Function Attrs: noinline nounwind
define linkonce_odr void @_ZN7VirtualC2Ev(%struct.Virtual* nonnull align 8 dereferenceable(16) %0) unnamed_addr #3 comdat align 2 !dbg !101 {
  %2 = alloca %struct.Virtual*, align 8
  store %struct.Virtual* %0, %struct.Virtual** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.Virtual** %2, metadata !105, metadata !DIExpression()), !dbg !107
  %3 = load %struct.Virtual*, %struct.Virtual** %2, align 8
  %4 = bitcast %struct.Virtual* %3 to i8*, !dbg !108
  %5 = getelementptr inbounds i8, i8* %4, i64 8, !dbg !108
  %6 = bitcast i8* %5 to %struct.Second*, !dbg !108
  %7 = bitcast %struct.Virtual* %3 to i32 (...)***, !dbg !108
  store i32 (...)** bitcast (i8** getelementptr inbounds ({ [3 x i8*] }, { [3 x i8*] }* @_ZTV7Virtual, i32 0, inrange i32 0, i32 2) to i32 (...)**), i32 (...)*** %7, align 8, !dbg !108
  ret void, !dbg !108
}

; Function Attrs: mustprogress noinline nounwind
define linkonce_odr signext i32 @_ZN7Virtual4kindEv(%struct.Virtual* nonnull align 8 dereferenceable(16) %0) unnamed_addr #0 comdat align 2 !dbg !109 {
  %2 = alloca %struct.Virtual*, align 8
  store %struct.Virtual* %0, %struct.Virtual** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.Virtual** %2, metadata !110, metadata !DIExpression()), !dbg !111
  %3 = load %struct.Virtual*, %struct.Virtual** %2, align 8
  ret i32 2, !dbg !112
}

attributes #0 = { mustprogress noinline nounwind "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { mustprogress noinline norecurse nounwind "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #3 = { noinline nounwind "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #4 = { nobuiltin "no-builtins" }
attributes #5 = { nobuiltin nounwind "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!40, !41, !42, !43, !44}
!llvm.ident = !{!45}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "count", scope: !2, file: !3, line: 7, type: !18, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C_plus_plus_14, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !23, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "hiding.cpp", directory: ".")
!4 = !{}
!5 = !{!6}
!6 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Virtual", file: !3, line: 5, size: 128, flags: DIFlagTypePassByReference | DIFlagNonTrivial, elements: !7, vtableHolder: !6, identifier: "_ZTS7Virtual")
!7 = !{!8, !13, !19}
!8 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !6, baseType: !9, offset: 64, extraData: i32 0)
!9 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Second", file: !3, line: 3, size: 64, flags: DIFlagTypePassByValue, elements: !10, identifier: "_ZTS6Second")
!10 = !{!11}
!11 = !DIDerivedType(tag: DW_TAG_member, name: "second", scope: !9, file: !3, line: 3, baseType: !12, size: 64)
!12 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!13 = !DIDerivedType(tag: DW_TAG_member, name: "_vptr$Virtual", scope: !3, file: !3, baseType: !14, size: 64, flags: DIFlagArtificial)
!14 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !15, size: 64)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "__vtbl_ptr_type", baseType: !16, size: 64)
!16 = !DISubroutineType(types: !17)
!17 = !{!18}
!18 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!19 = !DISubprogram(name: "kind", linkageName: "_ZN7Virtual4kindEv", scope: !6, file: !3, line: 5, type: !20, scopeLine: 5, containingType: !6, virtualIndex: 0, flags: DIFlagPrototyped, spFlags: DISPFlagVirtual)
!20 = !DISubroutineType(types: !21)
!21 = !{!18, !22}
!22 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!23 = !{!0, !24, !29, !31, !33, !36, !38}
!24 = !DIGlobalVariableExpression(var: !25, expr: !DIExpression())
!25 = distinct !DIGlobalVariable(name: "count", scope: !26, file: !3, line: 15, type: !18, isLocal: true, isDefinition: true)
!26 = distinct !DISubprogram(name: "on_many_lines", linkageName: "_Z13on_many_linesi", scope: !3, file: !3, line: 11, type: !27, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!27 = !DISubroutineType(types: !28)
!28 = !{!18, !18}
!29 = !DIGlobalVariableExpression(var: !30, expr: !DIExpression())
!30 = distinct !DIGlobalVariable(name: "n", scope: !26, file: !3, line: 15, type: !18, isLocal: true, isDefinition: true)
!31 = !DIGlobalVariableExpression(var: !32, expr: !DIExpression())
!32 = distinct !DIGlobalVariable(name: "v", scope: !26, file: !3, line: 15, type: !18, isLocal: true, isDefinition: true)
!33 = !DIGlobalVariableExpression(var: !34, expr: !DIExpression())
!34 = distinct !DIGlobalVariable(name: "count", scope: !35, file: !3, line: 25, type: !18, isLocal: true, isDefinition: true)
!35 = distinct !DISubprogram(name: "on_one_line", linkageName: "_Z11on_one_linei", scope: !3, file: !3, line: 23, type: !27, scopeLine: 24, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!36 = !DIGlobalVariableExpression(var: !37, expr: !DIExpression())
!37 = distinct !DIGlobalVariable(name: "n", scope: !35, file: !3, line: 25, type: !18, isLocal: true, isDefinition: true)
!38 = !DIGlobalVariableExpression(var: !39, expr: !DIExpression())
!39 = distinct !DIGlobalVariable(name: "alone", scope: !35, file: !3, line: 25, type: !18, isLocal: true, isDefinition: true)
!40 = !{i32 7, !"Dwarf Version", i32 4}
!41 = !{i32 2, !"Debug Info Version", i32 3}
!42 = !{i32 1, !"wchar_size", i32 4}
!43 = !{i32 7, !"PIC Level", i32 1}
!44 = !{i32 7, !"frame-pointer", i32 2}
!45 = !{!"Debian clang version 13.0.1-11+b2"}
!46 = distinct !DISubprogram(name: "stop", linkageName: "_Z4stopv", scope: !3, file: !3, line: 9, type: !47, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!47 = !DISubroutineType(types: !48)
!48 = !{null}
!49 = !DILocation(line: 9, column: 14, scope: !46)
!50 = !DILocalVariable(name: "n", arg: 1, scope: !26, file: !3, line: 11, type: !18)
!51 = !DILocation(line: 11, column: 23, scope: !26)
!52 = !DILocalVariable(name: "v", scope: !26, file: !3, line: 13, type: !18)
!53 = !DILocation(line: 13, column: 6, scope: !26)
!54 = !DILocation(line: 16, column: 8, scope: !55)
!55 = distinct !DILexicalBlock(scope: !26, file: !3, line: 14, column: 2)
!56 = !DILocation(line: 16, column: 13, scope: !55)
!57 = !DILocation(line: 16, column: 18, scope: !55)
!58 = !DILocation(line: 17, column: 3, scope: !55)
!59 = !DILocation(line: 19, column: 2, scope: !26)
!60 = !DILocation(line: 20, column: 9, scope: !26)
!61 = !DILocation(line: 20, column: 17, scope: !26)
!62 = !DILocation(line: 20, column: 15, scope: !26)
!63 = !DILocation(line: 20, column: 21, scope: !26)
!64 = !DILocation(line: 20, column: 19, scope: !26)
!65 = !DILocation(line: 20, column: 2, scope: !26)
!66 = !DILocalVariable(name: "n", arg: 1, scope: !35, file: !3, line: 23, type: !18)
!67 = !DILocation(line: 23, column: 21, scope: !35)
!68 = !DILocation(line: 25, column: 50, scope: !69)
!69 = distinct !DILexicalBlock(scope: !35, file: !3, line: 25, column: 2)
!70 = !DILocation(line: 25, column: 55, scope: !69)
!71 = !DILocation(line: 25, column: 64, scope: !69)
!72 = !DILocation(line: 26, column: 2, scope: !35)
!73 = !DILocation(line: 27, column: 9, scope: !35)
!74 = !DILocation(line: 27, column: 17, scope: !35)
!75 = !DILocation(line: 27, column: 15, scope: !35)
!76 = !DILocation(line: 27, column: 2, scope: !35)
!77 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 30, type: !16, scopeLine: 31, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!78 = !DILocalVariable(name: "both", scope: !77, file: !3, line: 32, type: !79)
!79 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Both", file: !3, line: 4, size: 128, flags: DIFlagTypePassByValue, elements: !80, identifier: "_ZTS4Both")
!80 = !{!81, !85}
!81 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !79, baseType: !82, extraData: i32 0)
!82 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "First", file: !3, line: 2, size: 64, flags: DIFlagTypePassByValue, elements: !83, identifier: "_ZTS5First")
!83 = !{!84}
!84 = !DIDerivedType(tag: DW_TAG_member, name: "first", scope: !82, file: !3, line: 2, baseType: !12, size: 64)
!85 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !79, baseType: !9, offset: 64, extraData: i32 0)
!86 = !DILocation(line: 32, column: 7, scope: !77)
!87 = !DILocation(line: 33, column: 2, scope: !77)
!88 = !DILocation(line: 33, column: 7, scope: !77)
!89 = !DILocation(line: 33, column: 13, scope: !77)
!90 = !DILocation(line: 34, column: 2, scope: !77)
!91 = !DILocation(line: 34, column: 7, scope: !77)
!92 = !DILocation(line: 34, column: 14, scope: !77)
!93 = !DILocalVariable(name: "with_table", scope: !77, file: !3, line: 35, type: !6)
!94 = !DILocation(line: 35, column: 10, scope: !77)
!95 = !DILocation(line: 36, column: 2, scope: !77)
!96 = !DILocation(line: 36, column: 13, scope: !77)
!97 = !DILocation(line: 36, column: 20, scope: !77)
!98 = !DILocation(line: 37, column: 2, scope: !77)
!99 = !DILocation(line: 38, column: 2, scope: !77)
!100 = !DILocation(line: 39, column: 2, scope: !77)
!101 = distinct !DISubprogram(name: "Virtual", linkageName: "_ZN7VirtualC2Ev", scope: !6, file: !3, line: 5, type: !102, scopeLine: 5, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !104, retainedNodes: !4)
!102 = !DISubroutineType(types: !103)
!103 = !{null, !22}
!104 = !DISubprogram(name: "Virtual", scope: !6, type: !102, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: 0)
!105 = !DILocalVariable(name: "this", arg: 1, scope: !101, type: !106, flags: DIFlagArtificial | DIFlagObjectPointer)
!106 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!107 = !DILocation(line: 0, scope: !101)
!108 = !DILocation(line: 5, column: 8, scope: !101)
!109 = distinct !DISubprogram(name: "kind", linkageName: "_ZN7Virtual4kindEv", scope: !6, file: !3, line: 5, type: !20, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !19, retainedNodes: !4)
!110 = !DILocalVariable(name: "this", arg: 1, scope: !109, type: !106, flags: DIFlagArtificial | DIFlagObjectPointer)
!111 = !DILocation(line: 0, scope: !109)
!112 = !DILocation(line: 5, column: 48, scope: !109)
