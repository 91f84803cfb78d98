; ModuleID = 'classes.cpp'
source_filename = "classes.cpp"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.Shape = type { i32 (...)**, i64 }
%struct.Triangle = type { %struct.Shape }
%struct.Guard = type { i64* }
%class.anon = type { i64*, i64 }

$_ZN5ShapeC2Ev = comdat any

$_ZN8TriangleC2Ev = comdat any

$_Z6largerIiET_S0_S0_ = comdat any

$_Z6largerIlET_S0_S0_ = comdat any

$_ZNK5Shape4areaEv = comdat any

$_ZNK8Triangle4areaEv = comdat any

$_ZN5GuardC2ERl = comdat any

$_ZN5GuardD2Ev = comdat any

$_ZTV5Shape = comdat any

$_ZTV8Triangle = comdat any

@_ZN6metric5limitE = global i64 100, align 8, !dbg !0
@_ZN8imperial5limitE = global i64 36, align 8, !dbg !5
@_ZTV5Shape = linkonce_odr unnamed_addr constant { [3 x i8*] } { [3 x i8*] [i8* null, i8* null, i8* bitcast (i64 (%struct.Shape*)* @_ZNK5Shape4areaEv to i8*)] }, comdat, align 8
@_ZTV8Triangle = linkonce_odr unnamed_addr constant { [3 x i8*] } { [3 x i8*] [i8* null, i8* null, i8* bitcast (i64 (%struct.Triangle*)* @_ZNK8Triangle4areaEv to i8*)] }, comdat, align 8

; Function Attrs: mustprogress noinline nounwind optnone
define i64 @_ZN6metric5scaleEl(i64 signext %0) #0 !dbg !66 {
  %2 = alloca i64, align 8
  %3 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !67, metadata !DIExpression()), !dbg !68
  call void @llvm.dbg.declare(metadata i64* %3, metadata !69, metadata !DIExpression()), !dbg !70
  %4 = load i64, i64* %2, align 8, !dbg !71
  %5 = mul nsw i64 %4, 10, !dbg !72
  store i64 %5, i64* %3, align 8, !dbg !70
  %6 = load i64, i64* %3, align 8, !dbg !73
  %7 = load i64, i64* @_ZN6metric5limitE, align 8, !dbg !74
  %8 = icmp slt i64 %6, %7, !dbg !75
  br i1 %8, label %9, label %11, !dbg !73

9:                                                ; preds = %1
  %10 = load i64, i64* %3, align 8, !dbg !76
  br label %13, !dbg !73

11:                                               ; preds = %1
  %12 = load i64, i64* @_ZN6metric5limitE, align 8, !dbg !77
  br label %13, !dbg !73

13:                                               ; preds = %11, %9
  %14 = phi i64 [ %10, %9 ], [ %12, %11 ], !dbg !73
  ret i64 %14, !dbg !78
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: mustprogress noinline nounwind optnone
define i64 @_ZN8imperial5scaleEl(i64 signext %0) #0 !dbg !79 {
  %2 = alloca i64, align 8
  %3 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !80, metadata !DIExpression()), !dbg !81
  call void @llvm.dbg.declare(metadata i64* %3, metadata !82, metadata !DIExpression()), !dbg !83
  %4 = load i64, i64* %2, align 8, !dbg !84
  %5 = mul nsw i64 %4, 12, !dbg !85
  store i64 %5, i64* %3, align 8, !dbg !83
  %6 = load i64, i64* %3, align 8, !dbg !86
  %7 = load i64, i64* @_ZN8imperial5limitE, align 8, !dbg !87
  %8 = icmp slt i64 %6, %7, !dbg !88
  br i1 %8, label %9, label %11, !dbg !86

9:                                                ; preds = %1
  %10 = load i64, i64* %3, align 8, !dbg !89
  br label %13, !dbg !86

11:                                               ; preds = %1
  %12 = load i64, i64* @_ZN8imperial5limitE, align 8, !dbg !90
  br label %13, !dbg !86

13:                                               ; preds = %11, %9
  %14 = phi i64 [ %10, %9 ], [ %12, %11 ], !dbg !86
  ret i64 %14, !dbg !91
}

; Function Attrs: mustprogress noinline nounwind optnone
define signext i32 @_ZN8imperial5scaleEii(i32 signext %0, i32 signext %1) #0 !dbg !92 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca i32, align 4
  store i32 %0, i32* %3, align 4
  call void @llvm.dbg.declare(metadata i32* %3, metadata !95, metadata !DIExpression()), !dbg !96
  store i32 %1, i32* %4, align 4
  call void @llvm.dbg.declare(metadata i32* %4, metadata !97, metadata !DIExpression()), !dbg !98
  call void @llvm.dbg.declare(metadata i32* %5, metadata !99, metadata !DIExpression()), !dbg !100
  %6 = load i32, i32* %3, align 4, !dbg !101
  %7 = load i32, i32* %4, align 4, !dbg !102
  %8 = mul nsw i32 %6, %7, !dbg !103
  store i32 %8, i32* %5, align 4, !dbg !100
  %9 = load i32, i32* %5, align 4, !dbg !104
  ret i32 %9, !dbg !105
}

; Function Attrs: mustprogress noinline norecurse nounwind optnone
define signext i32 @main() #2 !dbg !106 {
  %1 = alloca i32, align 4
  %2 = alloca %struct.Shape, align 8
  %3 = alloca %struct.Triangle, align 8
  %4 = alloca i64, align 8
  %5 = alloca i32, align 4
  %6 = alloca i64, align 8
  store i32 0, i32* %1, align 4
  call void @llvm.dbg.declare(metadata %struct.Shape* %2, metadata !107, metadata !DIExpression()), !dbg !108
  call void @_ZN5ShapeC2Ev(%struct.Shape* nonnull align 8 dereferenceable(16) %2) #4, !dbg !108
  %7 = getelementptr inbounds %struct.Shape, %struct.Shape* %2, i32 0, i32 1, !dbg !109
  store i64 1, i64* %7, align 8, !dbg !110
  call void @llvm.dbg.declare(metadata %struct.Triangle* %3, metadata !111, metadata !DIExpression()), !dbg !112
  call void @_ZN8TriangleC2Ev(%struct.Triangle* nonnull align 8 dereferenceable(16) %3) #4, !dbg !112
  %8 = bitcast %struct.Triangle* %3 to %struct.Shape*, !dbg !113
  %9 = getelementptr inbounds %struct.Shape, %struct.Shape* %8, i32 0, i32 1, !dbg !114
  store i64 2, i64* %9, align 8, !dbg !115
  call void @llvm.dbg.declare(metadata i64* %4, metadata !116, metadata !DIExpression()), !dbg !117
  %10 = call i64 @_ZL7measureR5Shapei(%struct.Shape* nonnull align 8 dereferenceable(16) %2, i32 signext 2) #5, !dbg !118
  store i64 %10, i64* %4, align 8, !dbg !117
  %11 = bitcast %struct.Triangle* %3 to %struct.Shape*, !dbg !119
  %12 = call i64 @_ZL7measureR5Shapei(%struct.Shape* nonnull align 8 dereferenceable(16) %11, i32 signext 1) #5, !dbg !120
  %13 = load i64, i64* %4, align 8, !dbg !121
  %14 = add nsw i64 %13, %12, !dbg !121
  store i64 %14, i64* %4, align 8, !dbg !121
  call void @llvm.dbg.declare(metadata i32* %5, metadata !122, metadata !DIExpression()), !dbg !124
  %15 = call signext i32 @_Z6largerIiET_S0_S0_(i32 signext 2, i32 signext 5) #5, !dbg !125
  store i32 %15, i32* %5, align 4, !dbg !124
  call void @llvm.dbg.declare(metadata i64* %6, metadata !126, metadata !DIExpression()), !dbg !127
  %16 = load i32, i32* %5, align 4, !dbg !128
  %17 = sext i32 %16 to i64, !dbg !128
  %18 = call i64 @_ZN6metric5scaleEl(i64 signext %17) #5, !dbg !129
  %19 = call i64 @_Z6largerIlET_S0_S0_(i64 signext %18, i64 signext 7) #5, !dbg !130
  store i64 %19, i64* %6, align 8, !dbg !127
  %20 = load i64, i64* %6, align 8, !dbg !131
  store i64 %20, i64* @_ZN6metric5limitE, align 8, !dbg !132
  %21 = call i64 @_ZL10count_downl(i64 signext 2) #5, !dbg !133
  %22 = load i64, i64* %4, align 8, !dbg !134
  %23 = add nsw i64 %22, %21, !dbg !134
  store i64 %23, i64* %4, align 8, !dbg !134
  %24 = load i64, i64* %4, align 8, !dbg !135
  store i64 %24, i64* @_ZN8imperial5limitE, align 8, !dbg !136
  ret i32 0, !dbg !137
}

; Function Attrs: noinline nounwind optnone
define linkonce_odr void @_ZN5ShapeC2Ev(%struct.Shape* nonnull align 8 dereferenceable(16) %0) unnamed_addr #3 comdat align 2 !dbg !138 {
  %2 = alloca %struct.Shape*, align 8
  store %struct.Shape* %0, %struct.Shape** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.Shape** %2, metadata !142, metadata !DIExpression()), !dbg !144
  %3 = load %struct.Shape*, %struct.Shape** %2, align 8
  %4 = bitcast %struct.Shape* %3 to i32 (...)***, !dbg !145
  store i32 (...)** bitcast (i8** getelementptr inbounds ({ [3 x i8*] }, { [3 x i8*] }* @_ZTV5Shape, i32 0, inrange i32 0, i32 2) to i32 (...)**), i32 (...)*** %4, align 8, !dbg !145
  ret void, !dbg !145
}

; Function Attrs: noinline nounwind optnone
define linkonce_odr void @_ZN8TriangleC2Ev(%struct.Triangle* nonnull align 8 dereferenceable(16) %0) unnamed_addr #3 comdat align 2 !dbg !146 {
  %2 = alloca %struct.Triangle*, align 8
  store %struct.Triangle* %0, %struct.Triangle** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.Triangle** %2, metadata !151, metadata !DIExpression()), !dbg !153
  %3 = load %struct.Triangle*, %struct.Triangle** %2, align 8
  %4 = bitcast %struct.Triangle* %3 to %struct.Shape*, !dbg !154
  call void @_ZN5ShapeC2Ev(%struct.Shape* nonnull align 8 dereferenceable(16) %4) #4, !dbg !154
  %5 = bitcast %struct.Triangle* %3 to i32 (...)***, !dbg !154
  store i32 (...)** bitcast (i8** getelementptr inbounds ({ [3 x i8*] }, { [3 x i8*] }* @_ZTV8Triangle, i32 0, inrange i32 0, i32 2) to i32 (...)**), i32 (...)*** %5, align 8, !dbg !154
  ret void, !dbg !154
}

; Function Attrs: mustprogress noinline nounwind optnone
define internal i64 @_ZL7measureR5Shapei(%struct.Shape* nonnull align 8 dereferenceable(16) %0, i32 signext %1) #0 !dbg !52 {
  %3 = alloca %struct.Shape*, align 8
  %4 = alloca i64, align 8
  %5 = alloca i64, align 8
  %6 = alloca %struct.Shape*, align 8
  %7 = alloca i32, align 4
  %8 = alloca i64, align 8
  %9 = alloca i64, align 8
  %10 = alloca i32, align 4
  %11 = alloca %struct.Guard, align 8
  %12 = alloca i64, align 8
  %13 = alloca %struct.Guard, align 8
  store %struct.Shape* %0, %struct.Shape** %6, align 8
  call void @llvm.dbg.declare(metadata %struct.Shape** %6, metadata !155, metadata !DIExpression()), !dbg !156
  store i32 %1, i32* %7, align 4
  call void @llvm.dbg.declare(metadata i32* %7, metadata !157, metadata !DIExpression()), !dbg !158
  call void @llvm.dbg.declare(metadata i64* %8, metadata !159, metadata !DIExpression()), !dbg !160
  store i64 0, i64* %8, align 8, !dbg !160
  call void @llvm.dbg.declare(metadata i64* %9, metadata !161, metadata !DIExpression()), !dbg !162
  store i64 0, i64* %9, align 8, !dbg !162
  call void @llvm.dbg.declare(metadata i32* %10, metadata !163, metadata !DIExpression()), !dbg !165
  store i32 0, i32* %10, align 4, !dbg !165
  br label %14, !dbg !166

14:                                               ; preds = %44, %2
  %15 = load i32, i32* %10, align 4, !dbg !167
  %16 = load i32, i32* %7, align 4, !dbg !169
  %17 = icmp slt i32 %15, %16, !dbg !170
  br i1 %17, label %18, label %47, !dbg !171

18:                                               ; preds = %14
  call void @llvm.dbg.declare(metadata %struct.Guard* %11, metadata !172, metadata !DIExpression()), !dbg !174
  call void @_ZN5GuardC2ERl(%struct.Guard* nonnull align 8 dereferenceable(8) %11, i64* nonnull align 8 dereferenceable(8) %8) #5, !dbg !174
  %19 = load %struct.Shape*, %struct.Shape** %6, align 8, !dbg !175
  %20 = load i64, i64* %8, align 8, !dbg !176
  store %struct.Shape* %19, %struct.Shape** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.Shape** %3, metadata !177, metadata !DIExpression()), !dbg !179
  store i64 %20, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !181, metadata !DIExpression()), !dbg !182
  %21 = load %struct.Shape*, %struct.Shape** %3, align 8
  call void @llvm.dbg.declare(metadata i64* %5, metadata !183, metadata !DIExpression()), !dbg !184
  %22 = getelementptr inbounds %struct.Shape, %struct.Shape* %21, i32 0, i32 1, !dbg !185
  %23 = load i64, i64* %22, align 8, !dbg !185
  %24 = load i64, i64* %4, align 8, !dbg !186
  %25 = add nsw i64 %23, %24, !dbg !187
  store i64 %25, i64* %5, align 8, !dbg !184
  %26 = load i64, i64* %5, align 8, !dbg !188
  %27 = getelementptr inbounds %struct.Shape, %struct.Shape* %21, i32 0, i32 1, !dbg !189
  store i64 %26, i64* %27, align 8, !dbg !190
  call void @llvm.dbg.declare(metadata i64* %12, metadata !191, metadata !DIExpression()), !dbg !193
  %28 = load %struct.Shape*, %struct.Shape** %6, align 8, !dbg !194
  %29 = bitcast %struct.Shape* %28 to i64 (%struct.Shape*)***, !dbg !195
  %30 = load i64 (%struct.Shape*)**, i64 (%struct.Shape*)*** %29, align 8, !dbg !195
  %31 = getelementptr inbounds i64 (%struct.Shape*)*, i64 (%struct.Shape*)** %30, i64 0, !dbg !195
  %32 = load i64 (%struct.Shape*)*, i64 (%struct.Shape*)** %31, align 8, !dbg !195
  %33 = call i64 %32(%struct.Shape* nonnull align 8 dereferenceable(16) %28) #5, !dbg !195
  store i64 %33, i64* %12, align 8, !dbg !193
  %34 = load i64, i64* %12, align 8, !dbg !193
  %35 = icmp ne i64 %34, 0, !dbg !193
  br i1 %35, label %36, label %43, !dbg !196

36:                                               ; preds = %18
  call void @llvm.dbg.declare(metadata %struct.Guard* %13, metadata !197, metadata !DIExpression()), !dbg !199
  call void @_ZN5GuardC2ERl(%struct.Guard* nonnull align 8 dereferenceable(8) %13, i64* nonnull align 8 dereferenceable(8) %8) #5, !dbg !199
  %37 = load i64, i64* %12, align 8, !dbg !200
  %38 = call i64 @_ZN8imperial5scaleEl(i64 signext %37) #5, !dbg !201
  %39 = load i64, i64* %8, align 8, !dbg !202
  %40 = add nsw i64 %38, %39, !dbg !203
  %41 = load i64, i64* %9, align 8, !dbg !204
  %42 = add nsw i64 %41, %40, !dbg !204
  store i64 %42, i64* %9, align 8, !dbg !204
  call void @_ZN5GuardD2Ev(%struct.Guard* nonnull align 8 dereferenceable(8) %13) #4, !dbg !205
  br label %43, !dbg !206

43:                                               ; preds = %36, %18
  call void @_ZN5GuardD2Ev(%struct.Guard* nonnull align 8 dereferenceable(8) %11) #4, !dbg !207
  br label %44, !dbg !208

44:                                               ; preds = %43
  %45 = load i32, i32* %10, align 4, !dbg !209
  %46 = add nsw i32 %45, 1, !dbg !209
  store i32 %46, i32* %10, align 4, !dbg !209
  br label %14, !dbg !210, !llvm.loop !211

47:                                               ; preds = %14
  %48 = load i32, i32* %7, align 4, !dbg !214
  %49 = call signext i32 @_ZN8imperial5scaleEii(i32 signext %48, i32 signext 2) #5, !dbg !215
  %50 = sext i32 %49 to i64, !dbg !215
  %51 = load i64, i64* %9, align 8, !dbg !216
  %52 = add nsw i64 %51, %50, !dbg !216
  store i64 %52, i64* %9, align 8, !dbg !216
  %53 = load i64, i64* %9, align 8, !dbg !217
  ret i64 %53, !dbg !218
}

; Function Attrs: mustprogress noinline nounwind optnone
define linkonce_odr signext i32 @_Z6largerIiET_S0_S0_(i32 signext %0, i32 signext %1) #0 comdat !dbg !219 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca i32, align 4
  %6 = alloca i32, align 4
  store i32 %0, i32* %3, align 4
  call void @llvm.dbg.declare(metadata i32* %3, metadata !222, metadata !DIExpression()), !dbg !223
  store i32 %1, i32* %4, align 4
  call void @llvm.dbg.declare(metadata i32* %4, metadata !224, metadata !DIExpression()), !dbg !225
  call void @llvm.dbg.declare(metadata i32* %5, metadata !226, metadata !DIExpression()), !dbg !227
  %7 = load i32, i32* %3, align 4, !dbg !228
  store i32 %7, i32* %5, align 4, !dbg !227
  %8 = load i32, i32* %4, align 4, !dbg !229
  %9 = load i32, i32* %3, align 4, !dbg !231
  %10 = icmp sgt i32 %8, %9, !dbg !232
  br i1 %10, label %11, label %18, !dbg !233

11:                                               ; preds = %2
  call void @llvm.dbg.declare(metadata i32* %6, metadata !234, metadata !DIExpression()), !dbg !236
  %12 = load i32, i32* %4, align 4, !dbg !237
  %13 = load i32, i32* %3, align 4, !dbg !238
  %14 = sub nsw i32 %12, %13, !dbg !239
  store i32 %14, i32* %6, align 4, !dbg !236
  %15 = load i32, i32* %6, align 4, !dbg !240
  %16 = load i32, i32* %5, align 4, !dbg !241
  %17 = add nsw i32 %16, %15, !dbg !241
  store i32 %17, i32* %5, align 4, !dbg !241
  br label %18, !dbg !242

18:                                               ; preds = %11, %2
  %19 = load i32, i32* %5, align 4, !dbg !243
  ret i32 %19, !dbg !244
}

; Function Attrs: mustprogress noinline nounwind optnone
define linkonce_odr i64 @_Z6largerIlET_S0_S0_(i64 signext %0, i64 signext %1) #0 comdat !dbg !245 {
  %3 = alloca i64, align 8
  %4 = alloca i64, align 8
  %5 = alloca i64, align 8
  %6 = alloca i64, align 8
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !250, metadata !DIExpression()), !dbg !251
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !252, metadata !DIExpression()), !dbg !253
  call void @llvm.dbg.declare(metadata i64* %5, metadata !254, metadata !DIExpression()), !dbg !255
  %7 = load i64, i64* %3, align 8, !dbg !256
  store i64 %7, i64* %5, align 8, !dbg !255
  %8 = load i64, i64* %4, align 8, !dbg !257
  %9 = load i64, i64* %3, align 8, !dbg !259
  %10 = icmp sgt i64 %8, %9, !dbg !260
  br i1 %10, label %11, label %18, !dbg !261

11:                                               ; preds = %2
  call void @llvm.dbg.declare(metadata i64* %6, metadata !262, metadata !DIExpression()), !dbg !264
  %12 = load i64, i64* %4, align 8, !dbg !265
  %13 = load i64, i64* %3, align 8, !dbg !266
  %14 = sub nsw i64 %12, %13, !dbg !267
  store i64 %14, i64* %6, align 8, !dbg !264
  %15 = load i64, i64* %6, align 8, !dbg !268
  %16 = load i64, i64* %5, align 8, !dbg !269
  %17 = add nsw i64 %16, %15, !dbg !269
  store i64 %17, i64* %5, align 8, !dbg !269
  br label %18, !dbg !270

18:                                               ; preds = %11, %2
  %19 = load i64, i64* %5, align 8, !dbg !271
  ret i64 %19, !dbg !272
}

; Function Attrs: mustprogress noinline nounwind optnone
define internal i64 @_ZL10count_downl(i64 signext %0) #0 !dbg !57 {
  %2 = alloca i64, align 8
  %3 = alloca i64, align 8
  %4 = alloca %class.anon, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !273, metadata !DIExpression()), !dbg !274
  call void @llvm.dbg.declare(metadata i64* %3, metadata !275, metadata !DIExpression()), !dbg !276
  store i64 0, i64* %3, align 8, !dbg !276
  call void @llvm.dbg.declare(metadata %class.anon* %4, metadata !277, metadata !DIExpression()), !dbg !282
  %5 = getelementptr inbounds %class.anon, %class.anon* %4, i32 0, i32 0, !dbg !283
  store i64* %3, i64** %5, align 8, !dbg !283
  %6 = getelementptr inbounds %class.anon, %class.anon* %4, i32 0, i32 1, !dbg !283
  %7 = load i64, i64* %2, align 8, !dbg !284
  store i64 %7, i64* %6, align 8, !dbg !283
  br label %8, !dbg !285

8:                                                ; preds = %14, %1
  call void @llvm.dbg.label(metadata !286), !dbg !287
  %9 = load i64, i64* @_ZN6metric5limitE, align 8, !dbg !288
  call void @"_ZZL10count_downlENK3$_0clEl"(%class.anon* nonnull align 8 dereferenceable(16) %4, i64 signext %9) #5, !dbg !289
  %10 = load i64, i64* %2, align 8, !dbg !290
  %11 = add nsw i64 %10, -1, !dbg !290
  store i64 %11, i64* %2, align 8, !dbg !290
  %12 = load i64, i64* %2, align 8, !dbg !291
  %13 = icmp sgt i64 %12, 0, !dbg !293
  br i1 %13, label %14, label %15, !dbg !294

14:                                               ; preds = %8
  br label %8, !dbg !295

15:                                               ; preds = %8
  %16 = load i64, i64* %3, align 8, !dbg !296
  ret i64 %16, !dbg !297
}

; Function Attrs: mustprogress noinline nounwind optnone
define linkonce_odr i64 @_ZNK5Shape4areaEv(%struct.Shape* nonnull align 8 dereferenceable(16) %0) unnamed_addr #0 comdat align 2 !dbg !298 {
  %2 = alloca %struct.Shape*, align 8
  %3 = alloca i64, align 8
  store %struct.Shape* %0, %struct.Shape** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.Shape** %2, metadata !299, metadata !DIExpression()), !dbg !301
  %4 = load %struct.Shape*, %struct.Shape** %2, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !302, metadata !DIExpression()), !dbg !303
  %5 = getelementptr inbounds %struct.Shape, %struct.Shape* %4, i32 0, i32 1, !dbg !304
  %6 = load i64, i64* %5, align 8, !dbg !304
  %7 = getelementptr inbounds %struct.Shape, %struct.Shape* %4, i32 0, i32 1, !dbg !305
  %8 = load i64, i64* %7, align 8, !dbg !305
  %9 = mul nsw i64 %6, %8, !dbg !306
  store i64 %9, i64* %3, align 8, !dbg !303
  %10 = load i64, i64* %3, align 8, !dbg !307
  ret i64 %10, !dbg !308
}

; Function Attrs: mustprogress noinline nounwind optnone
define linkonce_odr i64 @_ZNK8Triangle4areaEv(%struct.Triangle* nonnull align 8 dereferenceable(16) %0) unnamed_addr #0 comdat align 2 !dbg !309 {
  %2 = alloca %struct.Triangle*, align 8
  %3 = alloca i64, align 8
  store %struct.Triangle* %0, %struct.Triangle** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.Triangle** %2, metadata !310, metadata !DIExpression()), !dbg !312
  %4 = load %struct.Triangle*, %struct.Triangle** %2, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !313, metadata !DIExpression()), !dbg !314
  %5 = bitcast %struct.Triangle* %4 to %struct.Shape*, !dbg !315
  %6 = call i64 @_ZNK5Shape4areaEv(%struct.Shape* nonnull align 8 dereferenceable(16) %5) #5, !dbg !315
  store i64 %6, i64* %3, align 8, !dbg !314
  %7 = load i64, i64* %3, align 8, !dbg !316
  %8 = sdiv i64 %7, 2, !dbg !317
  ret i64 %8, !dbg !318
}

; Function Attrs: noinline nounwind optnone
define linkonce_odr void @_ZN5GuardC2ERl(%struct.Guard* nonnull align 8 dereferenceable(8) %0, i64* nonnull align 8 dereferenceable(8) %1) unnamed_addr #3 comdat align 2 !dbg !319 {
  %3 = alloca %struct.Guard*, align 8
  %4 = alloca i64*, align 8
  store %struct.Guard* %0, %struct.Guard** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.Guard** %3, metadata !320, metadata !DIExpression()), !dbg !322
  store i64* %1, i64** %4, align 8
  call void @llvm.dbg.declare(metadata i64** %4, metadata !323, metadata !DIExpression()), !dbg !324
  %5 = load %struct.Guard*, %struct.Guard** %3, align 8
  %6 = getelementptr inbounds %struct.Guard, %struct.Guard* %5, i32 0, i32 0, !dbg !325
  %7 = load i64*, i64** %4, align 8, !dbg !326
  store i64* %7, i64** %6, align 8, !dbg !325
  %8 = getelementptr inbounds %struct.Guard, %struct.Guard* %5, i32 0, i32 0, !dbg !327
  %9 = load i64*, i64** %8, align 8, !dbg !327
  %10 = load i64, i64* %9, align 8, !dbg !329
  %11 = add nsw i64 %10, 1, !dbg !329
  store i64 %11, i64* %9, align 8, !dbg !329
  ret void, !dbg !330
}

; Function Attrs: noinline nounwind optnone
define linkonce_odr void @_ZN5GuardD2Ev(%struct.Guard* nonnull align 8 dereferenceable(8) %0) unnamed_addr #3 comdat align 2 !dbg !331 {
  %2 = alloca %struct.Guard*, align 8
  store %struct.Guard* %0, %struct.Guard** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.Guard** %2, metadata !332, metadata !DIExpression()), !dbg !333
  %3 = load %struct.Guard*, %struct.Guard** %2, align 8
  %4 = getelementptr inbounds %struct.Guard, %struct.Guard* %3, i32 0, i32 0, !dbg !334
  %5 = load i64*, i64** %4, align 8, !dbg !334
  %6 = load i64, i64* %5, align 8, !dbg !336
  %7 = add nsw i64 %6, -1, !dbg !336
  store i64 %7, i64* %5, align 8, !dbg !336
  ret void, !dbg !337
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.label(metadata) #1

; Function Attrs: mustprogress noinline nounwind optnone
define internal void @"_ZZL10count_downlENK3$_0clEl"(%class.anon* nonnull align 8 dereferenceable(16) %0, i64 signext %1) #0 align 2 !dbg !338 {
  %3 = alloca %class.anon*, align 8
  %4 = alloca i64, align 8
  %5 = alloca i64, align 8
  store %class.anon* %0, %class.anon** %3, align 8
  call void @llvm.dbg.declare(metadata %class.anon** %3, metadata !347, metadata !DIExpression()), !dbg !349
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !350, metadata !DIExpression()), !dbg !351
  %6 = load %class.anon*, %class.anon** %3, align 8
  call void @llvm.dbg.declare(metadata i64* %5, metadata !352, metadata !DIExpression()), !dbg !353
  %7 = load i64, i64* %4, align 8, !dbg !354
  %8 = getelementptr inbounds %class.anon, %class.anon* %6, i32 0, i32 1, !dbg !355
  %9 = load i64, i64* %8, align 8, !dbg !355
  %10 = add nsw i64 %7, %9, !dbg !356
  store i64 %10, i64* %5, align 8, !dbg !353
  %11 = load i64, i64* %5, align 8, !dbg !357
  %12 = getelementptr inbounds %class.anon, %class.anon* %6, i32 0, i32 0, !dbg !358
  %13 = load i64*, i64** %12, align 8, !dbg !358
  %14 = load i64, i64* %13, align 8, !dbg !359
  %15 = add nsw i64 %14, %11, !dbg !359
  store i64 %15, i64* %13, align 8, !dbg !359
  ret void, !dbg !360
}

attributes #0 = { mustprogress noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { mustprogress noinline norecurse nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #3 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #4 = { nobuiltin nounwind "no-builtins" }
attributes #5 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!8}
!llvm.module.flags = !{!60, !61, !62, !63, !64}
!llvm.ident = !{!65}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "limit", linkageName: "_ZN6metric5limitE", scope: !2, file: !3, line: 4, type: !4, isLocal: false, isDefinition: true)
!2 = !DINamespace(name: "metric", scope: null)
!3 = !DIFile(filename: "classes.cpp", directory: ".")
!4 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "limit", linkageName: "_ZN8imperial5limitE", scope: !7, file: !3, line: 14, type: !4, isLocal: false, isDefinition: true)
!7 = !DINamespace(name: "imperial", scope: null)
!8 = distinct !DICompileUnit(language: DW_LANG_C_plus_plus_14, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !9, retainedTypes: !10, globals: !49, imports: !50, splitDebugInlining: false, nameTableKind: None)
!9 = !{}
!10 = !{!11, !29, !37}
!11 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Shape", file: !3, line: 43, size: 128, flags: DIFlagTypePassByReference | DIFlagNonTrivial, elements: !12, vtableHolder: !11, identifier: "_ZTS5Shape")
!12 = !{!13, !19, !20, !25}
!13 = !DIDerivedType(tag: DW_TAG_member, name: "_vptr$Shape", scope: !3, file: !3, baseType: !14, size: 64, flags: DIFlagArtificial)
!14 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !15, size: 64)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "__vtbl_ptr_type", baseType: !16, size: 64)
!16 = !DISubroutineType(types: !17)
!17 = !{!18}
!18 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!19 = !DIDerivedType(tag: DW_TAG_member, name: "side", scope: !11, file: !3, line: 44, baseType: !4, size: 64, offset: 64)
!20 = !DISubprogram(name: "area", linkageName: "_ZNK5Shape4areaEv", scope: !11, file: !3, line: 46, type: !21, scopeLine: 46, containingType: !11, virtualIndex: 0, flags: DIFlagPrototyped, spFlags: DISPFlagVirtual)
!21 = !DISubroutineType(types: !22)
!22 = !{!4, !23}
!23 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !24, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!24 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !11)
!25 = !DISubprogram(name: "grow", linkageName: "_ZN5Shape4growEl", scope: !11, file: !3, line: 52, type: !26, scopeLine: 52, flags: DIFlagPrototyped, spFlags: 0)
!26 = !DISubroutineType(types: !27)
!27 = !{null, !28, !4}
!28 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!29 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Triangle", file: !3, line: 59, size: 128, flags: DIFlagTypePassByReference | DIFlagNonTrivial, elements: !30, vtableHolder: !11, identifier: "_ZTS8Triangle")
!30 = !{!31, !32}
!31 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !29, baseType: !11, extraData: i32 0)
!32 = !DISubprogram(name: "area", linkageName: "_ZNK8Triangle4areaEv", scope: !29, file: !3, line: 60, type: !33, scopeLine: 60, containingType: !29, virtualIndex: 0, flags: DIFlagPrototyped, spFlags: DISPFlagVirtual)
!33 = !DISubroutineType(types: !34)
!34 = !{!4, !35}
!35 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !36, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!36 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !29)
!37 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Guard", file: !3, line: 29, size: 64, flags: DIFlagTypePassByReference | DIFlagNonTrivial, elements: !38, identifier: "_ZTS5Guard")
!38 = !{!39, !41, !46}
!39 = !DIDerivedType(tag: DW_TAG_member, name: "depth", scope: !37, file: !3, line: 30, baseType: !40, size: 64)
!40 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !4, size: 64)
!41 = !DISubprogram(name: "Guard", scope: !37, file: !3, line: 32, type: !42, scopeLine: 32, flags: DIFlagExplicit | DIFlagPrototyped, spFlags: 0)
!42 = !DISubroutineType(types: !43)
!43 = !{null, !44, !45}
!44 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !37, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!45 = !DIDerivedType(tag: DW_TAG_reference_type, baseType: !4, size: 64)
!46 = !DISubprogram(name: "~Guard", scope: !37, file: !3, line: 37, type: !47, scopeLine: 37, flags: DIFlagPrototyped, spFlags: 0)
!47 = !DISubroutineType(types: !48)
!48 = !{null, !44}
!49 = !{!0, !5}
!50 = !{!51, !56}
!51 = !DIImportedEntity(tag: DW_TAG_imported_module, scope: !52, entity: !7, file: !3, line: 79)
!52 = distinct !DISubprogram(name: "measure", linkageName: "_ZL7measureR5Shapei", scope: !3, file: !3, line: 77, type: !53, scopeLine: 78, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !8, retainedNodes: !9)
!53 = !DISubroutineType(types: !54)
!54 = !{!4, !55, !18}
!55 = !DIDerivedType(tag: DW_TAG_reference_type, baseType: !11, size: 64)
!56 = !DIImportedEntity(tag: DW_TAG_imported_declaration, scope: !57, entity: !1, file: !3, line: 96)
!57 = distinct !DISubprogram(name: "count_down", linkageName: "_ZL10count_downl", scope: !3, file: !3, line: 94, type: !58, scopeLine: 95, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !8, retainedNodes: !9)
!58 = !DISubroutineType(types: !59)
!59 = !{!4, !4}
!60 = !{i32 7, !"Dwarf Version", i32 4}
!61 = !{i32 2, !"Debug Info Version", i32 3}
!62 = !{i32 1, !"wchar_size", i32 4}
!63 = !{i32 7, !"PIC Level", i32 1}
!64 = !{i32 7, !"frame-pointer", i32 2}
!65 = !{!"Debian clang version 13.0.1-11+b2"}
!66 = distinct !DISubprogram(name: "scale", linkageName: "_ZN6metric5scaleEl", scope: !2, file: !3, line: 6, type: !58, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !8, retainedNodes: !9)
!67 = !DILocalVariable(name: "n", arg: 1, scope: !66, file: !3, line: 6, type: !4)
!68 = !DILocation(line: 6, column: 17, scope: !66)
!69 = !DILocalVariable(name: "scaled", scope: !66, file: !3, line: 8, type: !4)
!70 = !DILocation(line: 8, column: 10, scope: !66)
!71 = !DILocation(line: 8, column: 19, scope: !66)
!72 = !DILocation(line: 8, column: 21, scope: !66)
!73 = !DILocation(line: 9, column: 12, scope: !66)
!74 = !DILocation(line: 9, column: 21, scope: !66)
!75 = !DILocation(line: 9, column: 19, scope: !66)
!76 = !DILocation(line: 9, column: 29, scope: !66)
!77 = !DILocation(line: 9, column: 38, scope: !66)
!78 = !DILocation(line: 9, column: 5, scope: !66)
!79 = distinct !DISubprogram(name: "scale", linkageName: "_ZN8imperial5scaleEl", scope: !7, file: !3, line: 16, type: !58, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !8, retainedNodes: !9)
!80 = !DILocalVariable(name: "n", arg: 1, scope: !79, file: !3, line: 16, type: !4)
!81 = !DILocation(line: 16, column: 17, scope: !79)
!82 = !DILocalVariable(name: "scaled", scope: !79, file: !3, line: 18, type: !4)
!83 = !DILocation(line: 18, column: 10, scope: !79)
!84 = !DILocation(line: 18, column: 19, scope: !79)
!85 = !DILocation(line: 18, column: 21, scope: !79)
!86 = !DILocation(line: 19, column: 12, scope: !79)
!87 = !DILocation(line: 19, column: 21, scope: !79)
!88 = !DILocation(line: 19, column: 19, scope: !79)
!89 = !DILocation(line: 19, column: 29, scope: !79)
!90 = !DILocation(line: 19, column: 38, scope: !79)
!91 = !DILocation(line: 19, column: 5, scope: !79)
!92 = distinct !DISubprogram(name: "scale", linkageName: "_ZN8imperial5scaleEii", scope: !7, file: !3, line: 22, type: !93, scopeLine: 23, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !8, retainedNodes: !9)
!93 = !DISubroutineType(types: !94)
!94 = !{!18, !18, !18}
!95 = !DILocalVariable(name: "n", arg: 1, scope: !92, file: !3, line: 22, type: !18)
!96 = !DILocation(line: 22, column: 15, scope: !92)
!97 = !DILocalVariable(name: "times", arg: 2, scope: !92, file: !3, line: 22, type: !18)
!98 = !DILocation(line: 22, column: 22, scope: !92)
!99 = !DILocalVariable(name: "scaled", scope: !92, file: !3, line: 24, type: !18)
!100 = !DILocation(line: 24, column: 9, scope: !92)
!101 = !DILocation(line: 24, column: 18, scope: !92)
!102 = !DILocation(line: 24, column: 22, scope: !92)
!103 = !DILocation(line: 24, column: 20, scope: !92)
!104 = !DILocation(line: 25, column: 12, scope: !92)
!105 = !DILocation(line: 25, column: 5, scope: !92)
!106 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 110, type: !16, scopeLine: 111, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !8, retainedNodes: !9)
!107 = !DILocalVariable(name: "square", scope: !106, file: !3, line: 112, type: !11)
!108 = !DILocation(line: 112, column: 11, scope: !106)
!109 = !DILocation(line: 113, column: 12, scope: !106)
!110 = !DILocation(line: 113, column: 17, scope: !106)
!111 = !DILocalVariable(name: "triangle", scope: !106, file: !3, line: 114, type: !29)
!112 = !DILocation(line: 114, column: 14, scope: !106)
!113 = !DILocation(line: 115, column: 5, scope: !106)
!114 = !DILocation(line: 115, column: 14, scope: !106)
!115 = !DILocation(line: 115, column: 19, scope: !106)
!116 = !DILocalVariable(name: "total", scope: !106, file: !3, line: 116, type: !4)
!117 = !DILocation(line: 116, column: 10, scope: !106)
!118 = !DILocation(line: 116, column: 18, scope: !106)
!119 = !DILocation(line: 117, column: 22, scope: !106)
!120 = !DILocation(line: 117, column: 14, scope: !106)
!121 = !DILocation(line: 117, column: 11, scope: !106)
!122 = !DILocalVariable(name: "small", scope: !123, file: !3, line: 119, type: !18)
!123 = distinct !DILexicalBlock(scope: !106, file: !3, line: 118, column: 5)
!124 = !DILocation(line: 119, column: 13, scope: !123)
!125 = !DILocation(line: 119, column: 21, scope: !123)
!126 = !DILocalVariable(name: "total", scope: !123, file: !3, line: 120, type: !4)
!127 = !DILocation(line: 120, column: 14, scope: !123)
!128 = !DILocation(line: 120, column: 49, scope: !123)
!129 = !DILocation(line: 120, column: 35, scope: !123)
!130 = !DILocation(line: 120, column: 22, scope: !123)
!131 = !DILocation(line: 121, column: 25, scope: !123)
!132 = !DILocation(line: 121, column: 23, scope: !123)
!133 = !DILocation(line: 123, column: 14, scope: !106)
!134 = !DILocation(line: 123, column: 11, scope: !106)
!135 = !DILocation(line: 124, column: 23, scope: !106)
!136 = !DILocation(line: 124, column: 21, scope: !106)
!137 = !DILocation(line: 125, column: 5, scope: !106)
!138 = distinct !DISubprogram(name: "Shape", linkageName: "_ZN5ShapeC2Ev", scope: !11, file: !3, line: 43, type: !139, scopeLine: 43, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !8, declaration: !141, retainedNodes: !9)
!139 = !DISubroutineType(types: !140)
!140 = !{null, !28}
!141 = !DISubprogram(name: "Shape", scope: !11, type: !139, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: 0)
!142 = !DILocalVariable(name: "this", arg: 1, scope: !138, type: !143, flags: DIFlagArtificial | DIFlagObjectPointer)
!143 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!144 = !DILocation(line: 0, scope: !138)
!145 = !DILocation(line: 43, column: 8, scope: !138)
!146 = distinct !DISubprogram(name: "Triangle", linkageName: "_ZN8TriangleC2Ev", scope: !29, file: !3, line: 59, type: !147, scopeLine: 59, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !8, declaration: !150, retainedNodes: !9)
!147 = !DISubroutineType(types: !148)
!148 = !{null, !149}
!149 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !29, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!150 = !DISubprogram(name: "Triangle", scope: !29, type: !147, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: 0)
!151 = !DILocalVariable(name: "this", arg: 1, scope: !146, type: !152, flags: DIFlagArtificial | DIFlagObjectPointer)
!152 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !29, size: 64)
!153 = !DILocation(line: 0, scope: !146)
!154 = !DILocation(line: 59, column: 8, scope: !146)
!155 = !DILocalVariable(name: "shape", arg: 1, scope: !52, file: !3, line: 77, type: !55)
!156 = !DILocation(line: 77, column: 28, scope: !52)
!157 = !DILocalVariable(name: "rounds", arg: 2, scope: !52, file: !3, line: 77, type: !18)
!158 = !DILocation(line: 77, column: 39, scope: !52)
!159 = !DILocalVariable(name: "depth", scope: !52, file: !3, line: 80, type: !4)
!160 = !DILocation(line: 80, column: 10, scope: !52)
!161 = !DILocalVariable(name: "total", scope: !52, file: !3, line: 81, type: !4)
!162 = !DILocation(line: 81, column: 10, scope: !52)
!163 = !DILocalVariable(name: "i", scope: !164, file: !3, line: 82, type: !18)
!164 = distinct !DILexicalBlock(scope: !52, file: !3, line: 82, column: 5)
!165 = !DILocation(line: 82, column: 14, scope: !164)
!166 = !DILocation(line: 82, column: 10, scope: !164)
!167 = !DILocation(line: 82, column: 21, scope: !168)
!168 = distinct !DILexicalBlock(scope: !164, file: !3, line: 82, column: 5)
!169 = !DILocation(line: 82, column: 25, scope: !168)
!170 = !DILocation(line: 82, column: 23, scope: !168)
!171 = !DILocation(line: 82, column: 5, scope: !164)
!172 = !DILocalVariable(name: "guard", scope: !173, file: !3, line: 83, type: !37)
!173 = distinct !DILexicalBlock(scope: !168, file: !3, line: 82, column: 38)
!174 = !DILocation(line: 83, column: 15, scope: !173)
!175 = !DILocation(line: 84, column: 9, scope: !173)
!176 = !DILocation(line: 84, column: 20, scope: !173)
!177 = !DILocalVariable(name: "this", arg: 1, scope: !178, type: !143, flags: DIFlagArtificial | DIFlagObjectPointer)
!178 = distinct !DISubprogram(name: "grow", linkageName: "_ZN5Shape4growEl", scope: !11, file: !3, line: 52, type: !26, scopeLine: 53, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !8, declaration: !25, retainedNodes: !9)
!179 = !DILocation(line: 0, scope: !178, inlinedAt: !180)
!180 = distinct !DILocation(line: 84, column: 15, scope: !173)
!181 = !DILocalVariable(name: "amount", arg: 2, scope: !178, file: !3, line: 52, type: !4)
!182 = !DILocation(line: 52, column: 51, scope: !178, inlinedAt: !180)
!183 = !DILocalVariable(name: "side", scope: !178, file: !3, line: 54, type: !4)
!184 = !DILocation(line: 54, column: 14, scope: !178, inlinedAt: !180)
!185 = !DILocation(line: 54, column: 27, scope: !178, inlinedAt: !180)
!186 = !DILocation(line: 54, column: 34, scope: !178, inlinedAt: !180)
!187 = !DILocation(line: 54, column: 32, scope: !178, inlinedAt: !180)
!188 = !DILocation(line: 55, column: 22, scope: !178, inlinedAt: !180)
!189 = !DILocation(line: 55, column: 15, scope: !178, inlinedAt: !180)
!190 = !DILocation(line: 55, column: 20, scope: !178, inlinedAt: !180)
!191 = !DILocalVariable(name: "area", scope: !192, file: !3, line: 85, type: !4)
!192 = distinct !DILexicalBlock(scope: !173, file: !3, line: 85, column: 18)
!193 = !DILocation(line: 85, column: 18, scope: !192)
!194 = !DILocation(line: 85, column: 25, scope: !192)
!195 = !DILocation(line: 85, column: 31, scope: !192)
!196 = !DILocation(line: 85, column: 18, scope: !173)
!197 = !DILocalVariable(name: "guard", scope: !198, file: !3, line: 86, type: !37)
!198 = distinct !DILexicalBlock(scope: !192, file: !3, line: 85, column: 39)
!199 = !DILocation(line: 86, column: 19, scope: !198)
!200 = !DILocation(line: 87, column: 28, scope: !198)
!201 = !DILocation(line: 87, column: 22, scope: !198)
!202 = !DILocation(line: 87, column: 36, scope: !198)
!203 = !DILocation(line: 87, column: 34, scope: !198)
!204 = !DILocation(line: 87, column: 19, scope: !198)
!205 = !DILocation(line: 88, column: 9, scope: !192)
!206 = !DILocation(line: 88, column: 9, scope: !198)
!207 = !DILocation(line: 89, column: 5, scope: !168)
!208 = !DILocation(line: 89, column: 5, scope: !173)
!209 = !DILocation(line: 82, column: 34, scope: !168)
!210 = !DILocation(line: 82, column: 5, scope: !168)
!211 = distinct !{!211, !171, !212, !213}
!212 = !DILocation(line: 89, column: 5, scope: !164)
!213 = !{!"llvm.loop.mustprogress"}
!214 = !DILocation(line: 90, column: 20, scope: !52)
!215 = !DILocation(line: 90, column: 14, scope: !52)
!216 = !DILocation(line: 90, column: 11, scope: !52)
!217 = !DILocation(line: 91, column: 12, scope: !52)
!218 = !DILocation(line: 91, column: 5, scope: !52)
!219 = distinct !DISubprogram(name: "larger<int>", linkageName: "_Z6largerIiET_S0_S0_", scope: !3, file: !3, line: 67, type: !93, scopeLine: 68, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !8, templateParams: !220, retainedNodes: !9)
!220 = !{!221}
!221 = !DITemplateTypeParameter(name: "T", type: !18)
!222 = !DILocalVariable(name: "a", arg: 1, scope: !219, file: !3, line: 67, type: !18)
!223 = !DILocation(line: 67, column: 34, scope: !219)
!224 = !DILocalVariable(name: "b", arg: 2, scope: !219, file: !3, line: 67, type: !18)
!225 = !DILocation(line: 67, column: 39, scope: !219)
!226 = !DILocalVariable(name: "result", scope: !219, file: !3, line: 69, type: !18)
!227 = !DILocation(line: 69, column: 7, scope: !219)
!228 = !DILocation(line: 69, column: 16, scope: !219)
!229 = !DILocation(line: 70, column: 9, scope: !230)
!230 = distinct !DILexicalBlock(scope: !219, file: !3, line: 70, column: 9)
!231 = !DILocation(line: 70, column: 13, scope: !230)
!232 = !DILocation(line: 70, column: 11, scope: !230)
!233 = !DILocation(line: 70, column: 9, scope: !219)
!234 = !DILocalVariable(name: "gap", scope: !235, file: !3, line: 71, type: !18)
!235 = distinct !DILexicalBlock(scope: !230, file: !3, line: 70, column: 16)
!236 = !DILocation(line: 71, column: 11, scope: !235)
!237 = !DILocation(line: 71, column: 17, scope: !235)
!238 = !DILocation(line: 71, column: 21, scope: !235)
!239 = !DILocation(line: 71, column: 19, scope: !235)
!240 = !DILocation(line: 72, column: 19, scope: !235)
!241 = !DILocation(line: 72, column: 16, scope: !235)
!242 = !DILocation(line: 73, column: 5, scope: !235)
!243 = !DILocation(line: 74, column: 12, scope: !219)
!244 = !DILocation(line: 74, column: 5, scope: !219)
!245 = distinct !DISubprogram(name: "larger<long>", linkageName: "_Z6largerIlET_S0_S0_", scope: !3, file: !3, line: 67, type: !246, scopeLine: 68, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !8, templateParams: !248, retainedNodes: !9)
!246 = !DISubroutineType(types: !247)
!247 = !{!4, !4, !4}
!248 = !{!249}
!249 = !DITemplateTypeParameter(name: "T", type: !4)
!250 = !DILocalVariable(name: "a", arg: 1, scope: !245, file: !3, line: 67, type: !4)
!251 = !DILocation(line: 67, column: 34, scope: !245)
!252 = !DILocalVariable(name: "b", arg: 2, scope: !245, file: !3, line: 67, type: !4)
!253 = !DILocation(line: 67, column: 39, scope: !245)
!254 = !DILocalVariable(name: "result", scope: !245, file: !3, line: 69, type: !4)
!255 = !DILocation(line: 69, column: 7, scope: !245)
!256 = !DILocation(line: 69, column: 16, scope: !245)
!257 = !DILocation(line: 70, column: 9, scope: !258)
!258 = distinct !DILexicalBlock(scope: !245, file: !3, line: 70, column: 9)
!259 = !DILocation(line: 70, column: 13, scope: !258)
!260 = !DILocation(line: 70, column: 11, scope: !258)
!261 = !DILocation(line: 70, column: 9, scope: !245)
!262 = !DILocalVariable(name: "gap", scope: !263, file: !3, line: 71, type: !4)
!263 = distinct !DILexicalBlock(scope: !258, file: !3, line: 70, column: 16)
!264 = !DILocation(line: 71, column: 11, scope: !263)
!265 = !DILocation(line: 71, column: 17, scope: !263)
!266 = !DILocation(line: 71, column: 21, scope: !263)
!267 = !DILocation(line: 71, column: 19, scope: !263)
!268 = !DILocation(line: 72, column: 19, scope: !263)
!269 = !DILocation(line: 72, column: 16, scope: !263)
!270 = !DILocation(line: 73, column: 5, scope: !263)
!271 = !DILocation(line: 74, column: 12, scope: !245)
!272 = !DILocation(line: 74, column: 5, scope: !245)
!273 = !DILocalVariable(name: "n", arg: 1, scope: !57, file: !3, line: 94, type: !4)
!274 = !DILocation(line: 94, column: 29, scope: !57)
!275 = !DILocalVariable(name: "total", scope: !57, file: !3, line: 97, type: !4)
!276 = !DILocation(line: 97, column: 10, scope: !57)
!277 = !DILocalVariable(name: "add", scope: !57, file: !3, line: 98, type: !278)
!278 = distinct !DICompositeType(tag: DW_TAG_class_type, scope: !57, file: !3, line: 98, size: 128, flags: DIFlagTypePassByValue | DIFlagNonTrivial, elements: !279)
!279 = !{!280, !281}
!280 = !DIDerivedType(tag: DW_TAG_member, name: "total", scope: !278, file: !3, line: 98, baseType: !45, size: 64)
!281 = !DIDerivedType(tag: DW_TAG_member, name: "n", scope: !278, file: !3, line: 98, baseType: !4, size: 64, offset: 64)
!282 = !DILocation(line: 98, column: 10, scope: !57)
!283 = !DILocation(line: 98, column: 16, scope: !57)
!284 = !DILocation(line: 98, column: 25, scope: !57)
!285 = !DILocation(line: 98, column: 5, scope: !57)
!286 = !DILabel(scope: !57, name: "again", file: !3, line: 102)
!287 = !DILocation(line: 102, column: 1, scope: !57)
!288 = !DILocation(line: 103, column: 9, scope: !57)
!289 = !DILocation(line: 103, column: 5, scope: !57)
!290 = !DILocation(line: 104, column: 6, scope: !57)
!291 = !DILocation(line: 105, column: 9, scope: !292)
!292 = distinct !DILexicalBlock(scope: !57, file: !3, line: 105, column: 9)
!293 = !DILocation(line: 105, column: 11, scope: !292)
!294 = !DILocation(line: 105, column: 9, scope: !57)
!295 = !DILocation(line: 106, column: 9, scope: !292)
!296 = !DILocation(line: 107, column: 12, scope: !57)
!297 = !DILocation(line: 107, column: 5, scope: !57)
!298 = distinct !DISubprogram(name: "area", linkageName: "_ZNK5Shape4areaEv", scope: !11, file: !3, line: 46, type: !21, scopeLine: 47, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !8, declaration: !20, retainedNodes: !9)
!299 = !DILocalVariable(name: "this", arg: 1, scope: !298, type: !300, flags: DIFlagArtificial | DIFlagObjectPointer)
!300 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !24, size: 64)
!301 = !DILocation(line: 0, scope: !298)
!302 = !DILocalVariable(name: "area", scope: !298, file: !3, line: 48, type: !4)
!303 = !DILocation(line: 48, column: 14, scope: !298)
!304 = !DILocation(line: 48, column: 21, scope: !298)
!305 = !DILocation(line: 48, column: 28, scope: !298)
!306 = !DILocation(line: 48, column: 26, scope: !298)
!307 = !DILocation(line: 49, column: 16, scope: !298)
!308 = !DILocation(line: 49, column: 9, scope: !298)
!309 = distinct !DISubprogram(name: "area", linkageName: "_ZNK8Triangle4areaEv", scope: !29, file: !3, line: 60, type: !33, scopeLine: 61, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !8, declaration: !32, retainedNodes: !9)
!310 = !DILocalVariable(name: "this", arg: 1, scope: !309, type: !311, flags: DIFlagArtificial | DIFlagObjectPointer)
!311 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !36, size: 64)
!312 = !DILocation(line: 0, scope: !309)
!313 = !DILocalVariable(name: "whole", scope: !309, file: !3, line: 62, type: !4)
!314 = !DILocation(line: 62, column: 14, scope: !309)
!315 = !DILocation(line: 62, column: 29, scope: !309)
!316 = !DILocation(line: 63, column: 16, scope: !309)
!317 = !DILocation(line: 63, column: 22, scope: !309)
!318 = !DILocation(line: 63, column: 9, scope: !309)
!319 = distinct !DISubprogram(name: "Guard", linkageName: "_ZN5GuardC2ERl", scope: !37, file: !3, line: 32, type: !42, scopeLine: 33, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !8, declaration: !41, retainedNodes: !9)
!320 = !DILocalVariable(name: "this", arg: 1, scope: !319, type: !321, flags: DIFlagArtificial | DIFlagObjectPointer)
!321 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !37, size: 64)
!322 = !DILocation(line: 0, scope: !319)
!323 = !DILocalVariable(name: "counter", arg: 2, scope: !319, file: !3, line: 32, type: !45)
!324 = !DILocation(line: 32, column: 26, scope: !319)
!325 = !DILocation(line: 32, column: 37, scope: !319)
!326 = !DILocation(line: 32, column: 44, scope: !319)
!327 = !DILocation(line: 34, column: 12, scope: !328)
!328 = distinct !DILexicalBlock(scope: !319, file: !3, line: 33, column: 5)
!329 = !DILocation(line: 34, column: 9, scope: !328)
!330 = !DILocation(line: 35, column: 5, scope: !319)
!331 = distinct !DISubprogram(name: "~Guard", linkageName: "_ZN5GuardD2Ev", scope: !37, file: !3, line: 37, type: !47, scopeLine: 38, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !8, declaration: !46, retainedNodes: !9)
!332 = !DILocalVariable(name: "this", arg: 1, scope: !331, type: !321, flags: DIFlagArtificial | DIFlagObjectPointer)
!333 = !DILocation(line: 0, scope: !331)
!334 = !DILocation(line: 39, column: 12, scope: !335)
!335 = distinct !DILexicalBlock(scope: !331, file: !3, line: 38, column: 5)
!336 = !DILocation(line: 39, column: 9, scope: !335)
!337 = !DILocation(line: 40, column: 5, scope: !331)
!338 = distinct !DISubprogram(name: "operator()", linkageName: "_ZZL10count_downlENK3$_0clEl", scope: !278, file: !3, line: 98, type: !339, scopeLine: 98, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !8, declaration: !343, retainedNodes: !9)
!339 = !DISubroutineType(types: !340)
!340 = !{null, !341, !4}
!341 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !342, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!342 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !278)
!343 = !DISubprogram(name: "operator()", scope: !278, file: !3, line: 98, type: !344, scopeLine: 98, flags: DIFlagPublic | DIFlagPrototyped, spFlags: DISPFlagLocalToUnit)
!344 = !DISubroutineType(types: !345)
!345 = !{!346, !341, !4}
!346 = !DIBasicType(tag: DW_TAG_unspecified_type, name: "auto")
!347 = !DILocalVariable(name: "this", arg: 1, scope: !338, type: !348, flags: DIFlagArtificial | DIFlagObjectPointer)
!348 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !342, size: 64)
!349 = !DILocation(line: 0, scope: !338)
!350 = !DILocalVariable(name: "amount", arg: 2, scope: !338, file: !3, line: 98, type: !4)
!351 = !DILocation(line: 98, column: 33, scope: !338)
!352 = !DILocalVariable(name: "step", scope: !338, file: !3, line: 99, type: !4)
!353 = !DILocation(line: 99, column: 14, scope: !338)
!354 = !DILocation(line: 99, column: 21, scope: !338)
!355 = !DILocation(line: 99, column: 30, scope: !338)
!356 = !DILocation(line: 99, column: 28, scope: !338)
!357 = !DILocation(line: 100, column: 18, scope: !338)
!358 = !DILocation(line: 100, column: 9, scope: !338)
!359 = !DILocation(line: 100, column: 15, scope: !338)
!360 = !DILocation(line: 101, column: 5, scope: !338)
