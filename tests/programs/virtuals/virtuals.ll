; ModuleID = 'virtuals.cpp'
source_filename = "virtuals.cpp"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.Triple = type { i64, i64, i64 }
%struct.Shape = type { i32 (...)** }
%struct.Rectangle = type { %struct.Shape, i64, i64 }

$_ZNK5Shape5plainEv = comdat any

$_ZN9RectangleC2Ev = comdat any

$_ZNK9Rectangle5plainEv = comdat any

$_ZN5ShapeC2Ev = comdat any

$_ZNK9Rectangle5sidesEv = comdat any

$_ZNK9Rectangle4areaEv = comdat any

$_ZNK9Rectangle6scaledEl = comdat any

$_ZNK9Rectangle3sumE6Triple = comdat any

$_ZNK5Shape4areaEv = comdat any

$_ZNK5Shape6scaledEl = comdat any

$_ZNK5Shape3sumE6Triple = comdat any

$_ZTV9Rectangle = comdat any

$_ZTV5Shape = comdat any

@triple = global %struct.Triple { i64 1, i64 2, i64 3 }, align 8, !dbg !0
@_ZTV9Rectangle = linkonce_odr unnamed_addr constant { [6 x i8*] } { [6 x i8*] [i8* null, i8* null, i8* bitcast (i64 (%struct.Rectangle*)* @_ZNK9Rectangle5sidesEv to i8*), i8* bitcast (i64 (%struct.Rectangle*)* @_ZNK9Rectangle4areaEv to i8*), i8* bitcast (i64 (%struct.Rectangle*, i64)* @_ZNK9Rectangle6scaledEl to i8*), i8* bitcast (i64 (%struct.Rectangle*, i64, i64, i64)* @_ZNK9Rectangle3sumE6Triple to i8*)] }, comdat, align 8
@_ZTV5Shape = linkonce_odr unnamed_addr constant { [6 x i8*] } { [6 x i8*] [i8* null, i8* null, i8* bitcast (void ()* @__cxa_pure_virtual to i8*), i8* bitcast (i64 (%struct.Shape*)* @_ZNK5Shape4areaEv to i8*), i8* bitcast (i64 (%struct.Shape*, i64)* @_ZNK5Shape6scaledEl to i8*), i8* bitcast (i64 (%struct.Shape*, i64, i64, i64)* @_ZNK5Shape3sumE6Triple to i8*)] }, comdat, align 8

; Function Attrs: mustprogress noinline nounwind optnone
define void @__cxa_pure_virtual() unnamed_addr #0 !dbg !58 {
  ret void, !dbg !61
}

; Function Attrs: mustprogress noinline nounwind optnone
define i64 @_Z4lookP5ShapeRS_(%struct.Shape* %0, %struct.Shape* nonnull align 8 dereferenceable(8) %1) #0 !dbg !62 {
  %3 = alloca %struct.Shape*, align 8
  %4 = alloca %struct.Shape*, align 8
  store %struct.Shape* %0, %struct.Shape** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.Shape** %3, metadata !67, metadata !DIExpression()), !dbg !68
  store %struct.Shape* %1, %struct.Shape** %4, align 8
  call void @llvm.dbg.declare(metadata %struct.Shape** %4, metadata !69, metadata !DIExpression()), !dbg !70
  %5 = load %struct.Shape*, %struct.Shape** %3, align 8, !dbg !71
  %6 = call i64 @_ZNK5Shape5plainEv(%struct.Shape* nonnull align 8 dereferenceable(8) %5) #4, !dbg !72
  %7 = load i64, i64* getelementptr inbounds (%struct.Triple, %struct.Triple* @triple, i32 0, i32 0), align 8, !dbg !73
  %8 = add nsw i64 %6, %7, !dbg !74
  ret i64 %8, !dbg !75
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: mustprogress noinline nounwind optnone
define linkonce_odr i64 @_ZNK5Shape5plainEv(%struct.Shape* nonnull align 8 dereferenceable(8) %0) #0 comdat align 2 !dbg !76 {
  %2 = alloca %struct.Shape*, align 8
  store %struct.Shape* %0, %struct.Shape** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.Shape** %2, metadata !77, metadata !DIExpression()), !dbg !79
  %3 = load %struct.Shape*, %struct.Shape** %2, align 8
  ret i64 1, !dbg !80
}

; Function Attrs: mustprogress noinline norecurse nounwind optnone
define signext i32 @main() #2 !dbg !81 {
  %1 = alloca i32, align 4
  %2 = alloca %struct.Rectangle, align 8
  store i32 0, i32* %1, align 4
  call void @llvm.dbg.declare(metadata %struct.Rectangle* %2, metadata !82, metadata !DIExpression()), !dbg !83
  call void @_ZN9RectangleC2Ev(%struct.Rectangle* nonnull align 8 dereferenceable(24) %2) #5, !dbg !83
  %3 = getelementptr inbounds %struct.Rectangle, %struct.Rectangle* %2, i32 0, i32 1, !dbg !84
  store i64 3, i64* %3, align 8, !dbg !85
  %4 = getelementptr inbounds %struct.Rectangle, %struct.Rectangle* %2, i32 0, i32 2, !dbg !86
  store i64 4, i64* %4, align 8, !dbg !87
  %5 = bitcast %struct.Rectangle* %2 to %struct.Shape*, !dbg !88
  %6 = bitcast %struct.Rectangle* %2 to %struct.Shape*, !dbg !89
  %7 = call i64 @_Z4lookP5ShapeRS_(%struct.Shape* %5, %struct.Shape* nonnull align 8 dereferenceable(8) %6) #4, !dbg !90
  %8 = call i64 @_ZNK9Rectangle5plainEv(%struct.Rectangle* nonnull align 8 dereferenceable(24) %2) #4, !dbg !91
  ret i32 0, !dbg !92
}

; Function Attrs: noinline nounwind optnone
define linkonce_odr void @_ZN9RectangleC2Ev(%struct.Rectangle* nonnull align 8 dereferenceable(24) %0) unnamed_addr #3 comdat align 2 !dbg !93 {
  %2 = alloca %struct.Rectangle*, align 8
  store %struct.Rectangle* %0, %struct.Rectangle** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.Rectangle** %2, metadata !98, metadata !DIExpression()), !dbg !100
  %3 = load %struct.Rectangle*, %struct.Rectangle** %2, align 8
  %4 = bitcast %struct.Rectangle* %3 to %struct.Shape*, !dbg !101
  call void @_ZN5ShapeC2Ev(%struct.Shape* nonnull align 8 dereferenceable(8) %4) #5, !dbg !101
  %5 = bitcast %struct.Rectangle* %3 to i32 (...)***, !dbg !101
  store i32 (...)** bitcast (i8** getelementptr inbounds ({ [6 x i8*] }, { [6 x i8*] }* @_ZTV9Rectangle, i32 0, inrange i32 0, i32 2) to i32 (...)**), i32 (...)*** %5, align 8, !dbg !101
  ret void, !dbg !101
}

; Function Attrs: mustprogress noinline nounwind optnone
define linkonce_odr i64 @_ZNK9Rectangle5plainEv(%struct.Rectangle* nonnull align 8 dereferenceable(24) %0) #0 comdat align 2 !dbg !102 {
  %2 = alloca %struct.Rectangle*, align 8
  store %struct.Rectangle* %0, %struct.Rectangle** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.Rectangle** %2, metadata !103, metadata !DIExpression()), !dbg !105
  %3 = load %struct.Rectangle*, %struct.Rectangle** %2, align 8
  ret i64 2, !dbg !106
}

; Function Attrs: noinline nounwind optnone
define linkonce_odr void @_ZN5ShapeC2Ev(%struct.Shape* nonnull align 8 dereferenceable(8) %0) unnamed_addr #3 comdat align 2 !dbg !107 {
  %2 = alloca %struct.Shape*, align 8
  store %struct.Shape* %0, %struct.Shape** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.Shape** %2, metadata !112, metadata !DIExpression()), !dbg !113
  %3 = load %struct.Shape*, %struct.Shape** %2, align 8
  %4 = bitcast %struct.Shape* %3 to i32 (...)***, !dbg !114
  store i32 (...)** bitcast (i8** getelementptr inbounds ({ [6 x i8*] }, { [6 x i8*] }* @_ZTV5Shape, i32 0, inrange i32 0, i32 2) to i32 (...)**), i32 (...)*** %4, align 8, !dbg !114
  ret void, !dbg !114
}

; Function Attrs: mustprogress noinline nounwind optnone
define linkonce_odr i64 @_ZNK9Rectangle5sidesEv(%struct.Rectangle* nonnull align 8 dereferenceable(24) %0) unnamed_addr #0 comdat align 2 !dbg !115 {
  %2 = alloca %struct.Rectangle*, align 8
  store %struct.Rectangle* %0, %struct.Rectangle** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.Rectangle** %2, metadata !116, metadata !DIExpression()), !dbg !117
  %3 = load %struct.Rectangle*, %struct.Rectangle** %2, align 8
  ret i64 4, !dbg !118
}

; Function Attrs: mustprogress noinline nounwind optnone
define linkonce_odr i64 @_ZNK9Rectangle4areaEv(%struct.Rectangle* nonnull align 8 dereferenceable(24) %0) unnamed_addr #0 comdat align 2 !dbg !119 {
  %2 = alloca %struct.Rectangle*, align 8
  store %struct.Rectangle* %0, %struct.Rectangle** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.Rectangle** %2, metadata !120, metadata !DIExpression()), !dbg !121
  %3 = load %struct.Rectangle*, %struct.Rectangle** %2, align 8
  %4 = getelementptr inbounds %struct.Rectangle, %struct.Rectangle* %3, i32 0, i32 1, !dbg !122
  %5 = load i64, i64* %4, align 8, !dbg !122
  %6 = getelementptr inbounds %struct.Rectangle, %struct.Rectangle* %3, i32 0, i32 2, !dbg !123
  %7 = load i64, i64* %6, align 8, !dbg !123
  %8 = mul nsw i64 %5, %7, !dbg !124
  ret i64 %8, !dbg !125
}

; Function Attrs: mustprogress noinline nounwind optnone
define linkonce_odr i64 @_ZNK9Rectangle6scaledEl(%struct.Rectangle* nonnull align 8 dereferenceable(24) %0, i64 signext %1) unnamed_addr #0 comdat align 2 !dbg !126 {
  %3 = alloca %struct.Rectangle*, align 8
  %4 = alloca i64, align 8
  store %struct.Rectangle* %0, %struct.Rectangle** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.Rectangle** %3, metadata !127, metadata !DIExpression()), !dbg !128
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !129, metadata !DIExpression()), !dbg !130
  %5 = load %struct.Rectangle*, %struct.Rectangle** %3, align 8
  %6 = load i64, i64* %4, align 8, !dbg !131
  %7 = bitcast %struct.Rectangle* %5 to i64 (%struct.Rectangle*)***, !dbg !132
  %8 = load i64 (%struct.Rectangle*)**, i64 (%struct.Rectangle*)*** %7, align 8, !dbg !132
  %9 = getelementptr inbounds i64 (%struct.Rectangle*)*, i64 (%struct.Rectangle*)** %8, i64 1, !dbg !132
  %10 = load i64 (%struct.Rectangle*)*, i64 (%struct.Rectangle*)** %9, align 8, !dbg !132
  %11 = call i64 %10(%struct.Rectangle* nonnull align 8 dereferenceable(24) %5) #4, !dbg !132
  %12 = mul nsw i64 %6, %11, !dbg !133
  ret i64 %12, !dbg !134
}

; Function Attrs: mustprogress noinline nounwind optnone
define linkonce_odr i64 @_ZNK9Rectangle3sumE6Triple(%struct.Rectangle* nonnull align 8 dereferenceable(24) %0, i64 inreg %1, i64 inreg %2, i64 inreg %3) unnamed_addr #0 comdat align 2 !dbg !135 {
  %5 = alloca %struct.Triple, align 8
  %6 = alloca %struct.Rectangle*, align 8
  %7 = bitcast %struct.Triple* %5 to { i64, i64, i64 }*
  %8 = getelementptr inbounds { i64, i64, i64 }, { i64, i64, i64 }* %7, i32 0, i32 0
  store i64 %1, i64* %8, align 8
  %9 = getelementptr inbounds { i64, i64, i64 }, { i64, i64, i64 }* %7, i32 0, i32 1
  store i64 %2, i64* %9, align 8
  %10 = getelementptr inbounds { i64, i64, i64 }, { i64, i64, i64 }* %7, i32 0, i32 2
  store i64 %3, i64* %10, align 8
  store %struct.Rectangle* %0, %struct.Rectangle** %6, align 8
  call void @llvm.dbg.declare(metadata %struct.Rectangle** %6, metadata !136, metadata !DIExpression()), !dbg !137
  call void @llvm.dbg.declare(metadata %struct.Triple* %5, metadata !138, metadata !DIExpression()), !dbg !139
  %11 = load %struct.Rectangle*, %struct.Rectangle** %6, align 8
  %12 = getelementptr inbounds %struct.Triple, %struct.Triple* %5, i32 0, i32 0, !dbg !140
  %13 = load i64, i64* %12, align 8, !dbg !140
  %14 = getelementptr inbounds %struct.Rectangle, %struct.Rectangle* %11, i32 0, i32 1, !dbg !141
  %15 = load i64, i64* %14, align 8, !dbg !141
  %16 = add nsw i64 %13, %15, !dbg !142
  ret i64 %16, !dbg !143
}

; Function Attrs: mustprogress noinline nounwind optnone
define linkonce_odr i64 @_ZNK5Shape4areaEv(%struct.Shape* nonnull align 8 dereferenceable(8) %0) unnamed_addr #0 comdat align 2 !dbg !144 {
  %2 = alloca %struct.Shape*, align 8
  store %struct.Shape* %0, %struct.Shape** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.Shape** %2, metadata !145, metadata !DIExpression()), !dbg !146
  %3 = load %struct.Shape*, %struct.Shape** %2, align 8
  ret i64 0, !dbg !147
}

; Function Attrs: mustprogress noinline nounwind optnone
define linkonce_odr i64 @_ZNK5Shape6scaledEl(%struct.Shape* nonnull align 8 dereferenceable(8) %0, i64 signext %1) unnamed_addr #0 comdat align 2 !dbg !148 {
  %3 = alloca %struct.Shape*, align 8
  %4 = alloca i64, align 8
  store %struct.Shape* %0, %struct.Shape** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.Shape** %3, metadata !149, metadata !DIExpression()), !dbg !150
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !151, metadata !DIExpression()), !dbg !152
  %5 = load %struct.Shape*, %struct.Shape** %3, align 8
  ret i64 -1, !dbg !153
}

; Function Attrs: mustprogress noinline nounwind optnone
define linkonce_odr i64 @_ZNK5Shape3sumE6Triple(%struct.Shape* nonnull align 8 dereferenceable(8) %0, i64 inreg %1, i64 inreg %2, i64 inreg %3) unnamed_addr #0 comdat align 2 !dbg !154 {
  %5 = alloca %struct.Triple, align 8
  %6 = alloca %struct.Shape*, align 8
  %7 = bitcast %struct.Triple* %5 to { i64, i64, i64 }*
  %8 = getelementptr inbounds { i64, i64, i64 }, { i64, i64, i64 }* %7, i32 0, i32 0
  store i64 %1, i64* %8, align 8
  %9 = getelementptr inbounds { i64, i64, i64 }, { i64, i64, i64 }* %7, i32 0, i32 1
  store i64 %2, i64* %9, align 8
  %10 = getelementptr inbounds { i64, i64, i64 }, { i64, i64, i64 }* %7, i32 0, i32 2
  store i64 %3, i64* %10, align 8
  store %struct.Shape* %0, %struct.Shape** %6, align 8
  call void @llvm.dbg.declare(metadata %struct.Shape** %6, metadata !155, metadata !DIExpression()), !dbg !156
  call void @llvm.dbg.declare(metadata %struct.Triple* %5, metadata !157, metadata !DIExpression()), !dbg !158
  %11 = load %struct.Shape*, %struct.Shape** %6, align 8
  ret i64 -1, !dbg !159
}

attributes #0 = { mustprogress noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { mustprogress noinline norecurse nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #3 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #4 = { nobuiltin "no-builtins" }
attributes #5 = { nobuiltin nounwind "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!52, !53, !54, !55, !56}
!llvm.ident = !{!57}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "triple", scope: !2, file: !3, line: 23, type: !30, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C_plus_plus_14, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !51, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "virtuals.cpp", directory: ".")
!4 = !{}
!5 = !{!6, !9}
!6 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Rectangle", file: !3, line: 12, size: 192, flags: DIFlagTypePassByReference | DIFlagNonTrivial, elements: !7, vtableHolder: !9, identifier: "_ZTS9Rectangle")
!7 = !{!8, !36, !37, !38, !43, !44, !47, !50}
!8 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !6, baseType: !9, extraData: i32 0)
!9 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Shape", file: !3, line: 4, size: 64, flags: DIFlagTypePassByReference | DIFlagNonTrivial, elements: !10, vtableHolder: !9, identifier: "_ZTS5Shape")
!10 = !{!11, !17, !23, !24, !27, !35}
!11 = !DIDerivedType(tag: DW_TAG_member, name: "_vptr$Shape", scope: !3, file: !3, baseType: !12, size: 64, flags: DIFlagArtificial)
!12 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "__vtbl_ptr_type", baseType: !14, size: 64)
!14 = !DISubroutineType(types: !15)
!15 = !{!16}
!16 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!17 = !DISubprogram(name: "sides", linkageName: "_ZNK5Shape5sidesEv", scope: !9, file: !3, line: 5, type: !18, scopeLine: 5, containingType: !9, virtualIndex: 0, flags: DIFlagPrototyped, spFlags: DISPFlagPureVirtual)
!18 = !DISubroutineType(types: !19)
!19 = !{!20, !21}
!20 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!21 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !22, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!22 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !9)
!23 = !DISubprogram(name: "area", linkageName: "_ZNK5Shape4areaEv", scope: !9, file: !3, line: 6, type: !18, scopeLine: 6, containingType: !9, virtualIndex: 1, flags: DIFlagPrototyped, spFlags: DISPFlagVirtual)
!24 = !DISubprogram(name: "scaled", linkageName: "_ZNK5Shape6scaledEl", scope: !9, file: !3, line: 7, type: !25, scopeLine: 7, containingType: !9, virtualIndex: 2, flags: DIFlagPrototyped, spFlags: DISPFlagVirtual)
!25 = !DISubroutineType(types: !26)
!26 = !{!20, !21, !20}
!27 = !DISubprogram(name: "sum", linkageName: "_ZNK5Shape3sumE6Triple", scope: !9, file: !3, line: 8, type: !28, scopeLine: 8, containingType: !9, virtualIndex: 3, flags: DIFlagPrototyped, spFlags: DISPFlagVirtual)
!28 = !DISubroutineType(types: !29)
!29 = !{!20, !21, !30}
!30 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Triple", file: !3, line: 2, size: 192, flags: DIFlagTypePassByValue, elements: !31, identifier: "_ZTS6Triple")
!31 = !{!32, !33, !34}
!32 = !DIDerivedType(tag: DW_TAG_member, name: "a", scope: !30, file: !3, line: 2, baseType: !20, size: 64)
!33 = !DIDerivedType(tag: DW_TAG_member, name: "b", scope: !30, file: !3, line: 2, baseType: !20, size: 64, offset: 64)
!34 = !DIDerivedType(tag: DW_TAG_member, name: "c", scope: !30, file: !3, line: 2, baseType: !20, size: 64, offset: 128)
!35 = !DISubprogram(name: "plain", linkageName: "_ZNK5Shape5plainEv", scope: !9, file: !3, line: 9, type: !18, scopeLine: 9, flags: DIFlagPrototyped, spFlags: 0)
!36 = !DIDerivedType(tag: DW_TAG_member, name: "width", scope: !6, file: !3, line: 13, baseType: !20, size: 64, offset: 64)
!37 = !DIDerivedType(tag: DW_TAG_member, name: "height", scope: !6, file: !3, line: 13, baseType: !20, size: 64, offset: 128)
!38 = !DISubprogram(name: "sides", linkageName: "_ZNK9Rectangle5sidesEv", scope: !6, file: !3, line: 14, type: !39, scopeLine: 14, containingType: !6, virtualIndex: 0, flags: DIFlagPrototyped, spFlags: DISPFlagVirtual)
!39 = !DISubroutineType(types: !40)
!40 = !{!20, !41}
!41 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !42, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!42 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !6)
!43 = !DISubprogram(name: "area", linkageName: "_ZNK9Rectangle4areaEv", scope: !6, file: !3, line: 15, type: !39, scopeLine: 15, containingType: !6, virtualIndex: 1, flags: DIFlagPrototyped, spFlags: DISPFlagVirtual)
!44 = !DISubprogram(name: "scaled", linkageName: "_ZNK9Rectangle6scaledEl", scope: !6, file: !3, line: 16, type: !45, scopeLine: 16, containingType: !6, virtualIndex: 2, flags: DIFlagPrototyped, spFlags: DISPFlagVirtual)
!45 = !DISubroutineType(types: !46)
!46 = !{!20, !41, !20}
!47 = !DISubprogram(name: "sum", linkageName: "_ZNK9Rectangle3sumE6Triple", scope: !6, file: !3, line: 17, type: !48, scopeLine: 17, containingType: !6, virtualIndex: 3, flags: DIFlagPrototyped, spFlags: DISPFlagVirtual)
!48 = !DISubroutineType(types: !49)
!49 = !{!20, !41, !30}
!50 = !DISubprogram(name: "plain", linkageName: "_ZNK9Rectangle5plainEv", scope: !6, file: !3, line: 18, type: !39, scopeLine: 18, flags: DIFlagPrototyped, spFlags: 0)
!51 = !{!0}
!52 = !{i32 7, !"Dwarf Version", i32 4}
!53 = !{i32 2, !"Debug Info Version", i32 3}
!54 = !{i32 1, !"wchar_size", i32 4}
!55 = !{i32 7, !"PIC Level", i32 1}
!56 = !{i32 7, !"frame-pointer", i32 2}
!57 = !{!"Debian clang version 13.0.1-11+b2"}
!58 = distinct !DISubprogram(name: "__cxa_pure_virtual", scope: !3, file: !3, line: 21, type: !59, scopeLine: 21, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!59 = !DISubroutineType(types: !60)
!60 = !{null}
!61 = !DILocation(line: 21, column: 39, scope: !58)
!62 = distinct !DISubprogram(name: "look", linkageName: "_Z4lookP5ShapeRS_", scope: !3, file: !3, line: 25, type: !63, scopeLine: 26, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!63 = !DISubroutineType(types: !64)
!64 = !{!20, !65, !66}
!65 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!66 = !DIDerivedType(tag: DW_TAG_reference_type, baseType: !9, size: 64)
!67 = !DILocalVariable(name: "shape", arg: 1, scope: !62, file: !3, line: 25, type: !65)
!68 = !DILocation(line: 25, column: 18, scope: !62)
!69 = !DILocalVariable(name: "same", arg: 2, scope: !62, file: !3, line: 25, type: !66)
!70 = !DILocation(line: 25, column: 32, scope: !62)
!71 = !DILocation(line: 27, column: 9, scope: !62)
!72 = !DILocation(line: 27, column: 16, scope: !62)
!73 = !DILocation(line: 27, column: 33, scope: !62)
!74 = !DILocation(line: 27, column: 24, scope: !62)
!75 = !DILocation(line: 27, column: 2, scope: !62)
!76 = distinct !DISubprogram(name: "plain", linkageName: "_ZNK5Shape5plainEv", scope: !9, file: !3, line: 9, type: !18, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !35, retainedNodes: !4)
!77 = !DILocalVariable(name: "this", arg: 1, scope: !76, type: !78, flags: DIFlagArtificial | DIFlagObjectPointer)
!78 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !22, size: 64)
!79 = !DILocation(line: 0, scope: !76)
!80 = !DILocation(line: 9, column: 23, scope: !76)
!81 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 30, type: !14, scopeLine: 31, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!82 = !DILocalVariable(name: "rectangle", scope: !81, file: !3, line: 32, type: !6)
!83 = !DILocation(line: 32, column: 12, scope: !81)
!84 = !DILocation(line: 33, column: 12, scope: !81)
!85 = !DILocation(line: 33, column: 18, scope: !81)
!86 = !DILocation(line: 34, column: 12, scope: !81)
!87 = !DILocation(line: 34, column: 19, scope: !81)
!88 = !DILocation(line: 35, column: 7, scope: !81)
!89 = !DILocation(line: 35, column: 19, scope: !81)
!90 = !DILocation(line: 35, column: 2, scope: !81)
!91 = !DILocation(line: 36, column: 12, scope: !81)
!92 = !DILocation(line: 37, column: 2, scope: !81)
!93 = distinct !DISubprogram(name: "Rectangle", linkageName: "_ZN9RectangleC2Ev", scope: !6, file: !3, line: 12, type: !94, scopeLine: 12, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !97, retainedNodes: !4)
!94 = !DISubroutineType(types: !95)
!95 = !{null, !96}
!96 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!97 = !DISubprogram(name: "Rectangle", scope: !6, type: !94, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: 0)
!98 = !DILocalVariable(name: "this", arg: 1, scope: !93, type: !99, flags: DIFlagArtificial | DIFlagObjectPointer)
!99 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!100 = !DILocation(line: 0, scope: !93)
!101 = !DILocation(line: 12, column: 8, scope: !93)
!102 = distinct !DISubprogram(name: "plain", linkageName: "_ZNK9Rectangle5plainEv", scope: !6, file: !3, line: 18, type: !39, scopeLine: 18, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !50, retainedNodes: !4)
!103 = !DILocalVariable(name: "this", arg: 1, scope: !102, type: !104, flags: DIFlagArtificial | DIFlagObjectPointer)
!104 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !42, size: 64)
!105 = !DILocation(line: 0, scope: !102)
!106 = !DILocation(line: 18, column: 23, scope: !102)
!107 = distinct !DISubprogram(name: "Shape", linkageName: "_ZN5ShapeC2Ev", scope: !9, file: !3, line: 4, type: !108, scopeLine: 4, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !111, retainedNodes: !4)
!108 = !DISubroutineType(types: !109)
!109 = !{null, !110}
!110 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!111 = !DISubprogram(name: "Shape", scope: !9, type: !108, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: 0)
!112 = !DILocalVariable(name: "this", arg: 1, scope: !107, type: !65, flags: DIFlagArtificial | DIFlagObjectPointer)
!113 = !DILocation(line: 0, scope: !107)
!114 = !DILocation(line: 4, column: 8, scope: !107)
!115 = distinct !DISubprogram(name: "sides", linkageName: "_ZNK9Rectangle5sidesEv", scope: !6, file: !3, line: 14, type: !39, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !38, retainedNodes: !4)
!116 = !DILocalVariable(name: "this", arg: 1, scope: !115, type: !104, flags: DIFlagArtificial | DIFlagObjectPointer)
!117 = !DILocation(line: 0, scope: !115)
!118 = !DILocation(line: 14, column: 32, scope: !115)
!119 = distinct !DISubprogram(name: "area", linkageName: "_ZNK9Rectangle4areaEv", scope: !6, file: !3, line: 15, type: !39, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !43, retainedNodes: !4)
!120 = !DILocalVariable(name: "this", arg: 1, scope: !119, type: !104, flags: DIFlagArtificial | DIFlagObjectPointer)
!121 = !DILocation(line: 0, scope: !119)
!122 = !DILocation(line: 15, column: 38, scope: !119)
!123 = !DILocation(line: 15, column: 46, scope: !119)
!124 = !DILocation(line: 15, column: 44, scope: !119)
!125 = !DILocation(line: 15, column: 31, scope: !119)
!126 = distinct !DISubprogram(name: "scaled", linkageName: "_ZNK9Rectangle6scaledEl", scope: !6, file: !3, line: 16, type: !45, scopeLine: 16, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !44, retainedNodes: !4)
!127 = !DILocalVariable(name: "this", arg: 1, scope: !126, type: !104, flags: DIFlagArtificial | DIFlagObjectPointer)
!128 = !DILocation(line: 0, scope: !126)
!129 = !DILocalVariable(name: "by", arg: 2, scope: !126, file: !3, line: 16, type: !20)
!130 = !DILocation(line: 16, column: 19, scope: !126)
!131 = !DILocation(line: 16, column: 47, scope: !126)
!132 = !DILocation(line: 16, column: 52, scope: !126)
!133 = !DILocation(line: 16, column: 50, scope: !126)
!134 = !DILocation(line: 16, column: 40, scope: !126)
!135 = distinct !DISubprogram(name: "sum", linkageName: "_ZNK9Rectangle3sumE6Triple", scope: !6, file: !3, line: 17, type: !48, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !47, retainedNodes: !4)
!136 = !DILocalVariable(name: "this", arg: 1, scope: !135, type: !104, flags: DIFlagArtificial | DIFlagObjectPointer)
!137 = !DILocation(line: 0, scope: !135)
!138 = !DILocalVariable(name: "triple", arg: 2, scope: !135, file: !3, line: 17, type: !30)
!139 = !DILocation(line: 17, column: 18, scope: !135)
!140 = !DILocation(line: 17, column: 57, scope: !135)
!141 = !DILocation(line: 17, column: 61, scope: !135)
!142 = !DILocation(line: 17, column: 59, scope: !135)
!143 = !DILocation(line: 17, column: 43, scope: !135)
!144 = distinct !DISubprogram(name: "area", linkageName: "_ZNK5Shape4areaEv", scope: !9, file: !3, line: 6, type: !18, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !23, retainedNodes: !4)
!145 = !DILocalVariable(name: "this", arg: 1, scope: !144, type: !78, flags: DIFlagArtificial | DIFlagObjectPointer)
!146 = !DILocation(line: 0, scope: !144)
!147 = !DILocation(line: 6, column: 30, scope: !144)
!148 = distinct !DISubprogram(name: "scaled", linkageName: "_ZNK5Shape6scaledEl", scope: !9, file: !3, line: 7, type: !25, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !24, retainedNodes: !4)
!149 = !DILocalVariable(name: "this", arg: 1, scope: !148, type: !78, flags: DIFlagArtificial | DIFlagObjectPointer)
!150 = !DILocation(line: 0, scope: !148)
!151 = !DILocalVariable(name: "by", arg: 2, scope: !148, file: !3, line: 7, type: !20)
!152 = !DILocation(line: 7, column: 27, scope: !148)
!153 = !DILocation(line: 7, column: 39, scope: !148)
!154 = distinct !DISubprogram(name: "sum", linkageName: "_ZNK5Shape3sumE6Triple", scope: !9, file: !3, line: 8, type: !28, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !27, retainedNodes: !4)
!155 = !DILocalVariable(name: "this", arg: 1, scope: !154, type: !78, flags: DIFlagArtificial | DIFlagObjectPointer)
!156 = !DILocation(line: 0, scope: !154)
!157 = !DILocalVariable(name: "triple", arg: 2, scope: !154, file: !3, line: 8, type: !30)
!158 = !DILocation(line: 8, column: 26, scope: !154)
!159 = !DILocation(line: 8, column: 42, scope: !154)
