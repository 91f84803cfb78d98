; ModuleID = 'p.cpp'
source_filename = "p.cpp"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.Price = type { i32 }
%struct.Counted = type { i32 }
%struct.Box = type { i32, i32, i32 }
%struct.Shelf = type { i32 }

$_ZN5PriceC2Ei = comdat any

$_ZN7CountedC2Ev = comdat any

$_ZN5Shelf4fitsE3Boxi = comdat any

$_ZN5Shelf6volumeEi3Box = comdat any

$_ZN7CountedC2ERKS_ = comdat any

$_ZNK3Box5floorEv = comdat any

; Function Attrs: mustprogress noinline nounwind optnone
define signext i32 @_Z5cents5Price(i32 inreg %0) #0 !dbg !36 {
  %2 = alloca %struct.Price, align 4
  %3 = getelementptr inbounds %struct.Price, %struct.Price* %2, i32 0, i32 0
  store i32 %0, i32* %3, align 4
  call void @llvm.dbg.declare(metadata %struct.Price* %2, metadata !39, metadata !DIExpression()), !dbg !40
  %4 = getelementptr inbounds %struct.Price, %struct.Price* %2, i32 0, i32 0, !dbg !41
  %5 = load i32, i32* %4, align 4, !dbg !41
  ret i32 %5, !dbg !42
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: mustprogress noinline nounwind optnone
define signext i32 @_Z4peek7Counted(%struct.Counted* %0) #0 !dbg !43 {
  call void @llvm.dbg.declare(metadata %struct.Counted* %0, metadata !46, metadata !DIExpression()), !dbg !47
  %2 = getelementptr inbounds %struct.Counted, %struct.Counted* %0, i32 0, i32 0, !dbg !48
  %3 = load i32, i32* %2, align 4, !dbg !48
  ret i32 %3, !dbg !49
}

; Function Attrs: mustprogress noinline nounwind optnone
define void @_Z4stopv() #0 !dbg !50 {
  ret void, !dbg !53
}

; Function Attrs: mustprogress noinline norecurse nounwind optnone
define signext i32 @main() #2 !dbg !54 {
  %1 = alloca i32, align 4
  %2 = alloca %struct.Price, align 4
  %3 = alloca %struct.Box, align 4
  %4 = alloca %struct.Shelf, align 4
  %5 = alloca %struct.Counted, align 4
  %6 = alloca i32, align 4
  %7 = alloca %struct.Price, align 4
  %8 = alloca %struct.Box, align 4
  %9 = alloca { i64, i32 }, align 4
  %10 = alloca %struct.Box, align 4
  %11 = alloca { i64, i32 }, align 4
  %12 = alloca %struct.Counted, align 4
  store i32 0, i32* %1, align 4
  call void @llvm.dbg.declare(metadata %struct.Price* %2, metadata !57, metadata !DIExpression()), !dbg !58
  call void @_ZN5PriceC2Ei(%struct.Price* nonnull align 4 dereferenceable(4) %2, i32 signext 2) #5, !dbg !58
  call void @llvm.dbg.declare(metadata %struct.Box* %3, metadata !59, metadata !DIExpression()), !dbg !70
  %13 = getelementptr inbounds %struct.Box, %struct.Box* %3, i32 0, i32 0, !dbg !71
  store i32 2, i32* %13, align 4, !dbg !72
  %14 = getelementptr inbounds %struct.Box, %struct.Box* %3, i32 0, i32 1, !dbg !73
  store i32 3, i32* %14, align 4, !dbg !74
  %15 = getelementptr inbounds %struct.Box, %struct.Box* %3, i32 0, i32 2, !dbg !75
  store i32 4, i32* %15, align 4, !dbg !76
  call void @llvm.dbg.declare(metadata %struct.Shelf* %4, metadata !77, metadata !DIExpression()), !dbg !88
  %16 = getelementptr inbounds %struct.Shelf, %struct.Shelf* %4, i32 0, i32 0, !dbg !89
  store i32 100, i32* %16, align 4, !dbg !90
  call void @llvm.dbg.declare(metadata %struct.Counted* %5, metadata !91, metadata !DIExpression()), !dbg !92
  call void @_ZN7CountedC2Ev(%struct.Counted* nonnull align 4 dereferenceable(4) %5) #5, !dbg !92
  call void @_Z4stopv() #5, !dbg !93
  call void @llvm.dbg.declare(metadata i32* %6, metadata !94, metadata !DIExpression()), !dbg !95
  %17 = bitcast %struct.Price* %7 to i8*, !dbg !96
  %18 = bitcast %struct.Price* %2 to i8*, !dbg !96
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 4 %17, i8* align 4 %18, i64 4, i1 false), !dbg !96
  %19 = bitcast %struct.Price* %7 to { i32 }*, !dbg !97
  %20 = getelementptr inbounds { i32 }, { i32 }* %19, i32 0, i32 0, !dbg !97
  %21 = load i32, i32* %20, align 4, !dbg !97
  %22 = call signext i32 @_Z5cents5Price(i32 inreg %21) #5, !dbg !97
  %23 = bitcast %struct.Box* %8 to i8*, !dbg !98
  %24 = bitcast %struct.Box* %3 to i8*, !dbg !98
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 4 %23, i8* align 4 %24, i64 12, i1 false), !dbg !98
  %25 = bitcast { i64, i32 }* %9 to i8*, !dbg !99
  %26 = bitcast %struct.Box* %8 to i8*, !dbg !99
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 4 %25, i8* align 4 %26, i64 12, i1 false), !dbg !99
  %27 = getelementptr inbounds { i64, i32 }, { i64, i32 }* %9, i32 0, i32 0, !dbg !99
  %28 = load i64, i64* %27, align 4, !dbg !99
  %29 = getelementptr inbounds { i64, i32 }, { i64, i32 }* %9, i32 0, i32 1, !dbg !99
  %30 = load i32, i32* %29, align 4, !dbg !99
  %31 = call signext i32 @_ZN5Shelf4fitsE3Boxi(%struct.Shelf* nonnull align 4 dereferenceable(4) %4, i64 inreg %28, i32 inreg %30, i32 signext 1) #5, !dbg !99
  %32 = add nsw i32 %22, %31, !dbg !100
  %33 = bitcast %struct.Box* %10 to i8*, !dbg !101
  %34 = bitcast %struct.Box* %3 to i8*, !dbg !101
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 4 %33, i8* align 4 %34, i64 12, i1 false), !dbg !101
  %35 = bitcast { i64, i32 }* %11 to i8*, !dbg !102
  %36 = bitcast %struct.Box* %10 to i8*, !dbg !102
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 4 %35, i8* align 4 %36, i64 12, i1 false), !dbg !102
  %37 = getelementptr inbounds { i64, i32 }, { i64, i32 }* %11, i32 0, i32 0, !dbg !102
  %38 = load i64, i64* %37, align 4, !dbg !102
  %39 = getelementptr inbounds { i64, i32 }, { i64, i32 }* %11, i32 0, i32 1, !dbg !102
  %40 = load i32, i32* %39, align 4, !dbg !102
  %41 = call signext i32 @_ZN5Shelf6volumeEi3Box(i32 signext 1, i64 inreg %38, i32 inreg %40) #5, !dbg !102
  %42 = add nsw i32 %32, %41, !dbg !103
  call void @_ZN7CountedC2ERKS_(%struct.Counted* nonnull align 4 dereferenceable(4) %12, %struct.Counted* nonnull align 4 dereferenceable(4) %5) #5, !dbg !104
  %43 = call signext i32 @_Z4peek7Counted(%struct.Counted* %12) #5, !dbg !105
  %44 = add nsw i32 %42, %43, !dbg !106
  store i32 %44, i32* %6, align 4, !dbg !95
  %45 = load i32, i32* %6, align 4, !dbg !107
  %46 = sub nsw i32 %45, 389, !dbg !108
  ret i32 %46, !dbg !109
}

; Function Attrs: noinline nounwind optnone
define linkonce_odr void @_ZN5PriceC2Ei(%struct.Price* nonnull align 4 dereferenceable(4) %0, i32 signext %1) unnamed_addr #3 comdat align 2 !dbg !110 {
  %3 = alloca %struct.Price*, align 8
  %4 = alloca i32, align 4
  store %struct.Price* %0, %struct.Price** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.Price** %3, metadata !111, metadata !DIExpression()), !dbg !113
  store i32 %1, i32* %4, align 4
  call void @llvm.dbg.declare(metadata i32* %4, metadata !114, metadata !DIExpression()), !dbg !115
  %5 = load %struct.Price*, %struct.Price** %3, align 8
  %6 = load i32, i32* %4, align 4, !dbg !116
  %7 = mul nsw i32 100, %6, !dbg !118
  %8 = add nsw i32 %7, 50, !dbg !119
  %9 = getelementptr inbounds %struct.Price, %struct.Price* %5, i32 0, i32 0, !dbg !120
  store i32 %8, i32* %9, align 4, !dbg !121
  ret void, !dbg !122
}

; Function Attrs: noinline nounwind optnone
define linkonce_odr void @_ZN7CountedC2Ev(%struct.Counted* nonnull align 4 dereferenceable(4) %0) unnamed_addr #3 comdat align 2 !dbg !123 {
  %2 = alloca %struct.Counted*, align 8
  store %struct.Counted* %0, %struct.Counted** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.Counted** %2, metadata !124, metadata !DIExpression()), !dbg !126
  %3 = load %struct.Counted*, %struct.Counted** %2, align 8
  %4 = getelementptr inbounds %struct.Counted, %struct.Counted* %3, i32 0, i32 0, !dbg !127
  store i32 0, i32* %4, align 4, !dbg !129
  ret void, !dbg !130
}

; Function Attrs: argmemonly nofree nounwind willreturn
declare void @llvm.memcpy.p0i8.p0i8.i64(i8* noalias nocapture writeonly, i8* noalias nocapture readonly, i64, i1 immarg) #4

; Function Attrs: mustprogress noinline nounwind optnone
define linkonce_odr signext i32 @_ZN5Shelf4fitsE3Boxi(%struct.Shelf* nonnull align 4 dereferenceable(4) %0, i64 inreg %1, i32 inreg %2, i32 signext %3) #0 comdat align 2 !dbg !131 {
  %5 = alloca %struct.Box, align 4
  %6 = alloca { i64, i32 }, align 4
  %7 = alloca %struct.Shelf*, align 8
  %8 = alloca i32, align 4
  %9 = getelementptr inbounds { i64, i32 }, { i64, i32 }* %6, i32 0, i32 0
  store i64 %1, i64* %9, align 4
  %10 = getelementptr inbounds { i64, i32 }, { i64, i32 }* %6, i32 0, i32 1
  store i32 %2, i32* %10, align 4
  %11 = bitcast %struct.Box* %5 to i8*
  %12 = bitcast { i64, i32 }* %6 to i8*
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 4 %11, i8* align 4 %12, i64 12, i1 false)
  store %struct.Shelf* %0, %struct.Shelf** %7, align 8
  call void @llvm.dbg.declare(metadata %struct.Shelf** %7, metadata !132, metadata !DIExpression()), !dbg !134
  call void @llvm.dbg.declare(metadata %struct.Box* %5, metadata !135, metadata !DIExpression()), !dbg !136
  store i32 %3, i32* %8, align 4
  call void @llvm.dbg.declare(metadata i32* %8, metadata !137, metadata !DIExpression()), !dbg !138
  %13 = load %struct.Shelf*, %struct.Shelf** %7, align 8
  %14 = getelementptr inbounds %struct.Shelf, %struct.Shelf* %13, i32 0, i32 0, !dbg !139
  %15 = load i32, i32* %14, align 4, !dbg !139
  %16 = load i32, i32* %8, align 4, !dbg !140
  %17 = call signext i32 @_ZNK3Box5floorEv(%struct.Box* nonnull align 4 dereferenceable(12) %5) #5, !dbg !141
  %18 = getelementptr inbounds %struct.Box, %struct.Box* %5, i32 0, i32 2, !dbg !142
  %19 = load i32, i32* %18, align 4, !dbg !142
  %20 = mul nsw i32 2, %19, !dbg !143
  %21 = add nsw i32 %17, %20, !dbg !144
  %22 = mul nsw i32 %16, %21, !dbg !145
  %23 = add nsw i32 %15, %22, !dbg !146
  ret i32 %23, !dbg !147
}

; Function Attrs: mustprogress noinline nounwind optnone
define linkonce_odr signext i32 @_ZN5Shelf6volumeEi3Box(i32 signext %0, i64 inreg %1, i32 inreg %2) #0 comdat align 2 !dbg !148 {
  %4 = alloca %struct.Box, align 4
  %5 = alloca { i64, i32 }, align 4
  %6 = alloca i32, align 4
  %7 = getelementptr inbounds { i64, i32 }, { i64, i32 }* %5, i32 0, i32 0
  store i64 %1, i64* %7, align 4
  %8 = getelementptr inbounds { i64, i32 }, { i64, i32 }* %5, i32 0, i32 1
  store i32 %2, i32* %8, align 4
  %9 = bitcast %struct.Box* %4 to i8*
  %10 = bitcast { i64, i32 }* %5 to i8*
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 4 %9, i8* align 4 %10, i64 12, i1 false)
  store i32 %0, i32* %6, align 4
  call void @llvm.dbg.declare(metadata i32* %6, metadata !149, metadata !DIExpression()), !dbg !150
  call void @llvm.dbg.declare(metadata %struct.Box* %4, metadata !151, metadata !DIExpression()), !dbg !152
  %11 = load i32, i32* %6, align 4, !dbg !153
  %12 = call signext i32 @_ZNK3Box5floorEv(%struct.Box* nonnull align 4 dereferenceable(12) %4) #5, !dbg !154
  %13 = mul nsw i32 %11, %12, !dbg !155
  %14 = getelementptr inbounds %struct.Box, %struct.Box* %4, i32 0, i32 2, !dbg !156
  %15 = load i32, i32* %14, align 4, !dbg !156
  %16 = mul nsw i32 %13, %15, !dbg !157
  ret i32 %16, !dbg !158
}

; Function Attrs: noinline nounwind optnone
define linkonce_odr void @_ZN7CountedC2ERKS_(%struct.Counted* nonnull align 4 dereferenceable(4) %0, %struct.Counted* nonnull align 4 dereferenceable(4) %1) unnamed_addr #3 comdat align 2 !dbg !159 {
  %3 = alloca %struct.Counted*, align 8
  %4 = alloca %struct.Counted*, align 8
  store %struct.Counted* %0, %struct.Counted** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.Counted** %3, metadata !160, metadata !DIExpression()), !dbg !161
  store %struct.Counted* %1, %struct.Counted** %4, align 8
  call void @llvm.dbg.declare(metadata %struct.Counted** %4, metadata !162, metadata !DIExpression()), !dbg !163
  %5 = load %struct.Counted*, %struct.Counted** %3, align 8
  %6 = load %struct.Counted*, %struct.Counted** %4, align 8, !dbg !164
  %7 = getelementptr inbounds %struct.Counted, %struct.Counted* %6, i32 0, i32 0, !dbg !166
  %8 = load i32, i32* %7, align 4, !dbg !166
  %9 = add nsw i32 %8, 1, !dbg !167
  %10 = getelementptr inbounds %struct.Counted, %struct.Counted* %5, i32 0, i32 0, !dbg !168
  store i32 %9, i32* %10, align 4, !dbg !169
  ret void, !dbg !170
}

; Function Attrs: mustprogress noinline nounwind optnone
define i8* @memcpy(i8* %0, i8* %1, i64 zeroext %2) #0 !dbg !171 {
  %4 = alloca i8*, align 8
  %5 = alloca i8*, align 8
  %6 = alloca i64, align 8
  %7 = alloca i64, align 8
  store i8* %0, i8** %4, align 8
  call void @llvm.dbg.declare(metadata i8** %4, metadata !178, metadata !DIExpression()), !dbg !179
  store i8* %1, i8** %5, align 8
  call void @llvm.dbg.declare(metadata i8** %5, metadata !180, metadata !DIExpression()), !dbg !181
  store i64 %2, i64* %6, align 8
  call void @llvm.dbg.declare(metadata i64* %6, metadata !182, metadata !DIExpression()), !dbg !183
  call void @llvm.dbg.declare(metadata i64* %7, metadata !184, metadata !DIExpression()), !dbg !186
  store i64 0, i64* %7, align 8, !dbg !186
  br label %8, !dbg !187

8:                                                ; preds = %20, %3
  %9 = load i64, i64* %7, align 8, !dbg !188
  %10 = load i64, i64* %6, align 8, !dbg !190
  %11 = icmp ult i64 %9, %10, !dbg !191
  br i1 %11, label %12, label %23, !dbg !192

12:                                               ; preds = %8
  %13 = load i8*, i8** %5, align 8, !dbg !193
  %14 = load i64, i64* %7, align 8, !dbg !194
  %15 = getelementptr inbounds i8, i8* %13, i64 %14, !dbg !195
  %16 = load i8, i8* %15, align 1, !dbg !195
  %17 = load i8*, i8** %4, align 8, !dbg !196
  %18 = load i64, i64* %7, align 8, !dbg !197
  %19 = getelementptr inbounds i8, i8* %17, i64 %18, !dbg !198
  store i8 %16, i8* %19, align 1, !dbg !199
  br label %20, !dbg !198

20:                                               ; preds = %12
  %21 = load i64, i64* %7, align 8, !dbg !200
  %22 = add i64 %21, 1, !dbg !200
  store i64 %22, i64* %7, align 8, !dbg !200
  br label %8, !dbg !201, !llvm.loop !202

23:                                               ; preds = %8
  %24 = load i8*, i8** %4, align 8, !dbg !205
  ret i8* %24, !dbg !206
}

; Function Attrs: mustprogress noinline nounwind optnone
define linkonce_odr signext i32 @_ZNK3Box5floorEv(%struct.Box* nonnull align 4 dereferenceable(12) %0) #0 comdat align 2 !dbg !207 {
  %2 = alloca %struct.Box*, align 8
  store %struct.Box* %0, %struct.Box** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.Box** %2, metadata !208, metadata !DIExpression()), !dbg !210
  %3 = load %struct.Box*, %struct.Box** %2, align 8
  %4 = getelementptr inbounds %struct.Box, %struct.Box* %3, i32 0, i32 0, !dbg !211
  %5 = load i32, i32* %4, align 4, !dbg !211
  %6 = getelementptr inbounds %struct.Box, %struct.Box* %3, i32 0, i32 1, !dbg !212
  %7 = load i32, i32* %6, align 4, !dbg !212
  %8 = mul nsw i32 %5, %7, !dbg !213
  ret i32 %8, !dbg !214
}

attributes #0 = { mustprogress noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { mustprogress noinline norecurse nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #3 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #4 = { argmemonly nofree nounwind willreturn }
attributes #5 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!30, !31, !32, !33, !34}
!llvm.ident = !{!35}

!0 = distinct !DICompileUnit(language: DW_LANG_C_plus_plus_14, file: !1, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !2, retainedTypes: !3, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "p.cpp", directory: ".")
!2 = !{}
!3 = !{!4, !7, !8, !18}
!4 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !5, size: 64)
!5 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !6)
!6 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!7 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!8 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Price", file: !1, line: 1, size: 32, flags: DIFlagTypePassByValue | DIFlagNonTrivial, elements: !9, identifier: "_ZTS5Price")
!9 = !{!10, !12, !14}
!10 = !DIDerivedType(tag: DW_TAG_member, name: "amount", scope: !8, file: !1, line: 2, baseType: !11, size: 32)
!11 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!12 = !DIDerivedType(tag: DW_TAG_member, name: "base", scope: !8, file: !1, line: 4, baseType: !13, flags: DIFlagStaticMember, extraData: i32 100)
!13 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !11)
!14 = !DISubprogram(name: "Price", scope: !8, file: !1, line: 3, type: !15, scopeLine: 3, flags: DIFlagPrototyped, spFlags: 0)
!15 = !DISubroutineType(types: !16)
!16 = !{null, !17, !11}
!17 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!18 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Counted", file: !1, line: 18, size: 32, flags: DIFlagTypePassByReference | DIFlagNonTrivial, elements: !19, identifier: "_ZTS7Counted")
!19 = !{!20, !21, !25}
!20 = !DIDerivedType(tag: DW_TAG_member, name: "copies", scope: !18, file: !1, line: 19, baseType: !11, size: 32)
!21 = !DISubprogram(name: "Counted", scope: !18, file: !1, line: 20, type: !22, scopeLine: 20, flags: DIFlagPrototyped, spFlags: 0)
!22 = !DISubroutineType(types: !23)
!23 = !{null, !24}
!24 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !18, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!25 = !DISubprogram(name: "Counted", scope: !18, file: !1, line: 21, type: !26, scopeLine: 21, flags: DIFlagPrototyped, spFlags: 0)
!26 = !DISubroutineType(types: !27)
!27 = !{null, !24, !28}
!28 = !DIDerivedType(tag: DW_TAG_reference_type, baseType: !29, size: 64)
!29 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !18)
!30 = !{i32 7, !"Dwarf Version", i32 4}
!31 = !{i32 2, !"Debug Info Version", i32 3}
!32 = !{i32 1, !"wchar_size", i32 4}
!33 = !{i32 7, !"PIC Level", i32 1}
!34 = !{i32 7, !"frame-pointer", i32 2}
!35 = !{!"Debian clang version 13.0.1-11+b2"}
!36 = distinct !DISubprogram(name: "cents", linkageName: "_Z5cents5Price", scope: !1, file: !1, line: 24, type: !37, scopeLine: 24, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !2)
!37 = !DISubroutineType(types: !38)
!38 = !{!11, !8}
!39 = !DILocalVariable(name: "price", arg: 1, scope: !36, file: !1, line: 24, type: !8)
!40 = !DILocation(line: 24, column: 17, scope: !36)
!41 = !DILocation(line: 24, column: 39, scope: !36)
!42 = !DILocation(line: 24, column: 26, scope: !36)
!43 = distinct !DISubprogram(name: "peek", linkageName: "_Z4peek7Counted", scope: !1, file: !1, line: 25, type: !44, scopeLine: 25, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !2)
!44 = !DISubroutineType(types: !45)
!45 = !{!11, !18}
!46 = !DILocalVariable(name: "counted", arg: 1, scope: !43, file: !1, line: 25, type: !18)
!47 = !DILocation(line: 25, column: 18, scope: !43)
!48 = !DILocation(line: 25, column: 44, scope: !43)
!49 = !DILocation(line: 25, column: 29, scope: !43)
!50 = distinct !DISubprogram(name: "stop", linkageName: "_Z4stopv", scope: !1, file: !1, line: 26, type: !51, scopeLine: 26, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !2)
!51 = !DISubroutineType(types: !52)
!52 = !{null}
!53 = !DILocation(line: 26, column: 14, scope: !50)
!54 = distinct !DISubprogram(name: "main", scope: !1, file: !1, line: 28, type: !55, scopeLine: 29, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !2)
!55 = !DISubroutineType(types: !56)
!56 = !{!11}
!57 = !DILocalVariable(name: "price", scope: !54, file: !1, line: 30, type: !8)
!58 = !DILocation(line: 30, column: 8, scope: !54)
!59 = !DILocalVariable(name: "box", scope: !54, file: !1, line: 31, type: !60)
!60 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Box", file: !1, line: 7, size: 96, flags: DIFlagTypePassByValue, elements: !61, identifier: "_ZTS3Box")
!61 = !{!62, !63, !64, !65}
!62 = !DIDerivedType(tag: DW_TAG_member, name: "width", scope: !60, file: !1, line: 8, baseType: !11, size: 32)
!63 = !DIDerivedType(tag: DW_TAG_member, name: "depth", scope: !60, file: !1, line: 8, baseType: !11, size: 32, offset: 32)
!64 = !DIDerivedType(tag: DW_TAG_member, name: "height", scope: !60, file: !1, line: 8, baseType: !11, size: 32, offset: 64)
!65 = !DISubprogram(name: "floor", linkageName: "_ZNK3Box5floorEv", scope: !60, file: !1, line: 9, type: !66, scopeLine: 9, flags: DIFlagPrototyped, spFlags: 0)
!66 = !DISubroutineType(types: !67)
!67 = !{!11, !68}
!68 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !69, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!69 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !60)
!70 = !DILocation(line: 31, column: 6, scope: !54)
!71 = !DILocation(line: 32, column: 6, scope: !54)
!72 = !DILocation(line: 32, column: 12, scope: !54)
!73 = !DILocation(line: 32, column: 21, scope: !54)
!74 = !DILocation(line: 32, column: 27, scope: !54)
!75 = !DILocation(line: 32, column: 36, scope: !54)
!76 = !DILocation(line: 32, column: 43, scope: !54)
!77 = !DILocalVariable(name: "shelf", scope: !54, file: !1, line: 33, type: !78)
!78 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Shelf", file: !1, line: 12, size: 32, flags: DIFlagTypePassByValue, elements: !79, identifier: "_ZTS5Shelf")
!79 = !{!80, !81, !85}
!80 = !DIDerivedType(tag: DW_TAG_member, name: "room", scope: !78, file: !1, line: 13, baseType: !11, size: 32)
!81 = !DISubprogram(name: "fits", linkageName: "_ZN5Shelf4fitsE3Boxi", scope: !78, file: !1, line: 14, type: !82, scopeLine: 14, flags: DIFlagPrototyped, spFlags: 0)
!82 = !DISubroutineType(types: !83)
!83 = !{!11, !84, !60, !11}
!84 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !78, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!85 = !DISubprogram(name: "volume", linkageName: "_ZN5Shelf6volumeEi3Box", scope: !78, file: !1, line: 15, type: !86, scopeLine: 15, flags: DIFlagPrototyped | DIFlagStaticMember, spFlags: 0)
!86 = !DISubroutineType(types: !87)
!87 = !{!11, !11, !60}
!88 = !DILocation(line: 33, column: 8, scope: !54)
!89 = !DILocation(line: 34, column: 8, scope: !54)
!90 = !DILocation(line: 34, column: 13, scope: !54)
!91 = !DILocalVariable(name: "counted", scope: !54, file: !1, line: 35, type: !18)
!92 = !DILocation(line: 35, column: 10, scope: !54)
!93 = !DILocation(line: 36, column: 2, scope: !54)
!94 = !DILocalVariable(name: "sum", scope: !54, file: !1, line: 37, type: !11)
!95 = !DILocation(line: 37, column: 6, scope: !54)
!96 = !DILocation(line: 37, column: 18, scope: !54)
!97 = !DILocation(line: 37, column: 12, scope: !54)
!98 = !DILocation(line: 37, column: 38, scope: !54)
!99 = !DILocation(line: 37, column: 33, scope: !54)
!100 = !DILocation(line: 37, column: 25, scope: !54)
!101 = !DILocation(line: 37, column: 65, scope: !54)
!102 = !DILocation(line: 37, column: 48, scope: !54)
!103 = !DILocation(line: 37, column: 46, scope: !54)
!104 = !DILocation(line: 37, column: 77, scope: !54)
!105 = !DILocation(line: 37, column: 72, scope: !54)
!106 = !DILocation(line: 37, column: 70, scope: !54)
!107 = !DILocation(line: 38, column: 9, scope: !54)
!108 = !DILocation(line: 38, column: 13, scope: !54)
!109 = !DILocation(line: 38, column: 2, scope: !54)
!110 = distinct !DISubprogram(name: "Price", linkageName: "_ZN5PriceC2Ei", scope: !8, file: !1, line: 3, type: !15, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, declaration: !14, retainedNodes: !2)
!111 = !DILocalVariable(name: "this", arg: 1, scope: !110, type: !112, flags: DIFlagArtificial | DIFlagObjectPointer)
!112 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!113 = !DILocation(line: 0, scope: !110)
!114 = !DILocalVariable(name: "whole", arg: 2, scope: !110, file: !1, line: 3, type: !11)
!115 = !DILocation(line: 3, column: 12, scope: !110)
!116 = !DILocation(line: 3, column: 36, scope: !117)
!117 = distinct !DILexicalBlock(scope: !110, file: !1, line: 3, column: 19)
!118 = !DILocation(line: 3, column: 34, scope: !117)
!119 = !DILocation(line: 3, column: 42, scope: !117)
!120 = !DILocation(line: 3, column: 21, scope: !117)
!121 = !DILocation(line: 3, column: 28, scope: !117)
!122 = !DILocation(line: 3, column: 48, scope: !110)
!123 = distinct !DISubprogram(name: "Counted", linkageName: "_ZN7CountedC2Ev", scope: !18, file: !1, line: 20, type: !22, scopeLine: 20, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, declaration: !21, retainedNodes: !2)
!124 = !DILocalVariable(name: "this", arg: 1, scope: !123, type: !125, flags: DIFlagArtificial | DIFlagObjectPointer)
!125 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !18, size: 64)
!126 = !DILocation(line: 0, scope: !123)
!127 = !DILocation(line: 20, column: 14, scope: !128)
!128 = distinct !DILexicalBlock(scope: !123, file: !1, line: 20, column: 12)
!129 = !DILocation(line: 20, column: 21, scope: !128)
!130 = !DILocation(line: 20, column: 26, scope: !123)
!131 = distinct !DISubprogram(name: "fits", linkageName: "_ZN5Shelf4fitsE3Boxi", scope: !78, file: !1, line: 14, type: !82, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, declaration: !81, retainedNodes: !2)
!132 = !DILocalVariable(name: "this", arg: 1, scope: !131, type: !133, flags: DIFlagArtificial | DIFlagObjectPointer)
!133 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !78, size: 64)
!134 = !DILocation(line: 0, scope: !131)
!135 = !DILocalVariable(name: "box", arg: 2, scope: !131, file: !1, line: 14, type: !60)
!136 = !DILocation(line: 14, column: 15, scope: !131)
!137 = !DILocalVariable(name: "count", arg: 3, scope: !131, file: !1, line: 14, type: !11)
!138 = !DILocation(line: 14, column: 24, scope: !131)
!139 = !DILocation(line: 14, column: 40, scope: !131)
!140 = !DILocation(line: 14, column: 47, scope: !131)
!141 = !DILocation(line: 14, column: 60, scope: !131)
!142 = !DILocation(line: 14, column: 78, scope: !131)
!143 = !DILocation(line: 14, column: 72, scope: !131)
!144 = !DILocation(line: 14, column: 68, scope: !131)
!145 = !DILocation(line: 14, column: 53, scope: !131)
!146 = !DILocation(line: 14, column: 45, scope: !131)
!147 = !DILocation(line: 14, column: 33, scope: !131)
!148 = distinct !DISubprogram(name: "volume", linkageName: "_ZN5Shelf6volumeEi3Box", scope: !78, file: !1, line: 15, type: !86, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, declaration: !85, retainedNodes: !2)
!149 = !DILocalVariable(name: "count", arg: 1, scope: !148, file: !1, line: 15, type: !11)
!150 = !DILocation(line: 15, column: 24, scope: !148)
!151 = !DILocalVariable(name: "box", arg: 2, scope: !148, file: !1, line: 15, type: !60)
!152 = !DILocation(line: 15, column: 35, scope: !148)
!153 = !DILocation(line: 15, column: 49, scope: !148)
!154 = !DILocation(line: 15, column: 61, scope: !148)
!155 = !DILocation(line: 15, column: 55, scope: !148)
!156 = !DILocation(line: 15, column: 75, scope: !148)
!157 = !DILocation(line: 15, column: 69, scope: !148)
!158 = !DILocation(line: 15, column: 42, scope: !148)
!159 = distinct !DISubprogram(name: "Counted", linkageName: "_ZN7CountedC2ERKS_", scope: !18, file: !1, line: 21, type: !26, scopeLine: 21, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, declaration: !25, retainedNodes: !2)
!160 = !DILocalVariable(name: "this", arg: 1, scope: !159, type: !125, flags: DIFlagArtificial | DIFlagObjectPointer)
!161 = !DILocation(line: 0, scope: !159)
!162 = !DILocalVariable(name: "other", arg: 2, scope: !159, file: !1, line: 21, type: !28)
!163 = !DILocation(line: 21, column: 25, scope: !159)
!164 = !DILocation(line: 21, column: 43, scope: !165)
!165 = distinct !DILexicalBlock(scope: !159, file: !1, line: 21, column: 32)
!166 = !DILocation(line: 21, column: 49, scope: !165)
!167 = !DILocation(line: 21, column: 56, scope: !165)
!168 = !DILocation(line: 21, column: 34, scope: !165)
!169 = !DILocation(line: 21, column: 41, scope: !165)
!170 = !DILocation(line: 21, column: 61, scope: !159)
!171 = distinct !DISubprogram(name: "memcpy", scope: !1, file: !1, line: 41, type: !172, scopeLine: 42, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !2)
!172 = !DISubroutineType(types: !173)
!173 = !{!174, !174, !175, !177}
!174 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!175 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !176, size: 64)
!176 = !DIDerivedType(tag: DW_TAG_const_type, baseType: null)
!177 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!178 = !DILocalVariable(name: "to", arg: 1, scope: !171, file: !1, line: 41, type: !174)
!179 = !DILocation(line: 41, column: 31, scope: !171)
!180 = !DILocalVariable(name: "from", arg: 2, scope: !171, file: !1, line: 41, type: !175)
!181 = !DILocation(line: 41, column: 47, scope: !171)
!182 = !DILocalVariable(name: "size", arg: 3, scope: !171, file: !1, line: 41, type: !177)
!183 = !DILocation(line: 41, column: 67, scope: !171)
!184 = !DILocalVariable(name: "i", scope: !185, file: !1, line: 43, type: !177)
!185 = distinct !DILexicalBlock(scope: !171, file: !1, line: 43, column: 2)
!186 = !DILocation(line: 43, column: 21, scope: !185)
!187 = !DILocation(line: 43, column: 7, scope: !185)
!188 = !DILocation(line: 43, column: 28, scope: !189)
!189 = distinct !DILexicalBlock(scope: !185, file: !1, line: 43, column: 2)
!190 = !DILocation(line: 43, column: 32, scope: !189)
!191 = !DILocation(line: 43, column: 30, scope: !189)
!192 = !DILocation(line: 43, column: 2, scope: !185)
!193 = !DILocation(line: 44, column: 38, scope: !189)
!194 = !DILocation(line: 44, column: 44, scope: !189)
!195 = !DILocation(line: 44, column: 22, scope: !189)
!196 = !DILocation(line: 44, column: 13, scope: !189)
!197 = !DILocation(line: 44, column: 17, scope: !189)
!198 = !DILocation(line: 44, column: 3, scope: !189)
!199 = !DILocation(line: 44, column: 20, scope: !189)
!200 = !DILocation(line: 43, column: 39, scope: !189)
!201 = !DILocation(line: 43, column: 2, scope: !189)
!202 = distinct !{!202, !192, !203, !204}
!203 = !DILocation(line: 44, column: 45, scope: !185)
!204 = !{!"llvm.loop.mustprogress"}
!205 = !DILocation(line: 45, column: 9, scope: !171)
!206 = !DILocation(line: 45, column: 2, scope: !171)
!207 = distinct !DISubprogram(name: "floor", linkageName: "_ZNK3Box5floorEv", scope: !60, file: !1, line: 9, type: !66, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, declaration: !65, retainedNodes: !2)
!208 = !DILocalVariable(name: "this", arg: 1, scope: !207, type: !209, flags: DIFlagArtificial | DIFlagObjectPointer)
!209 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !69, size: 64)
!210 = !DILocation(line: 0, scope: !207)
!211 = !DILocation(line: 9, column: 29, scope: !207)
!212 = !DILocation(line: 9, column: 37, scope: !207)
!213 = !DILocation(line: 9, column: 35, scope: !207)
!214 = !DILocation(line: 9, column: 22, scope: !207)
