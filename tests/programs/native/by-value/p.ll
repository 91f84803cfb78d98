; ModuleID = 'p.cpp'
source_filename = "p.cpp"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.Price = type { i32 }
%struct.Counted = type { i32 }
%struct.Row = type { i64, i64, [3 x i16] }
%struct.Box = type { i32, i32, i32 }
%struct.Shelf = type { i32 }
%struct.Maker = type { i32 (...)** }

$_ZN7CountedC2Ev = comdat any

$_ZNK3Box5floorEv = comdat any

$_ZN5PriceC2Ei = comdat any

$_ZN5MakerC2Ev = comdat any

$_ZN5Shelf4fitsE3Boxi = comdat any

$_ZN5Shelf6volumeEi3Box = comdat any

$_ZN7CountedC2ERKS_ = comdat any

$_ZN7CountedD2Ev = comdat any

$_ZNK5Maker4makeEv = comdat any

$_ZTV5Maker = comdat any

@destroyed = global i32 0, align 4, !dbg !0
@_ZTV5Maker = linkonce_odr unnamed_addr constant { [3 x i8*] } { [3 x i8*] [i8* null, i8* null, i8* bitcast (void (%struct.Row*, %struct.Maker*)* @_ZNK5Maker4makeEv to i8*)] }, comdat, align 8

; Function Attrs: mustprogress noinline nounwind optnone
define signext i32 @_Z5cents5Price(i32 inreg %0) #0 !dbg !62 {
  %2 = alloca %struct.Price, align 4
  %3 = getelementptr inbounds %struct.Price, %struct.Price* %2, i32 0, i32 0
  store i32 %0, i32* %3, align 4
  call void @llvm.dbg.declare(metadata %struct.Price* %2, metadata !65, metadata !DIExpression()), !dbg !66
  %4 = getelementptr inbounds %struct.Price, %struct.Price* %2, i32 0, i32 0, !dbg !67
  %5 = load i32, i32* %4, align 4, !dbg !67
  ret i32 %5, !dbg !68
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: mustprogress noinline nounwind optnone
define signext i32 @_Z4peek7Counted(%struct.Counted* %0) #0 !dbg !69 {
  call void @llvm.dbg.declare(metadata %struct.Counted* %0, metadata !72, metadata !DIExpression()), !dbg !73
  %2 = getelementptr inbounds %struct.Counted, %struct.Counted* %0, i32 0, i32 0, !dbg !74
  %3 = load i32, i32* %2, align 4, !dbg !74
  ret i32 %3, !dbg !75
}

; Function Attrs: mustprogress noinline nounwind optnone
define void @_Z5freshv(%struct.Counted* noalias sret(%struct.Counted) align 4 %0) #0 !dbg !76 {
  %2 = alloca i8*, align 8
  %3 = bitcast %struct.Counted* %0 to i8*
  store i8* %3, i8** %2, align 8
  call void @_ZN7CountedC2Ev(%struct.Counted* nonnull align 4 dereferenceable(4) %0) #5, !dbg !79
  ret void, !dbg !80
}

; Function Attrs: noinline nounwind optnone
define linkonce_odr void @_ZN7CountedC2Ev(%struct.Counted* nonnull align 4 dereferenceable(4) %0) unnamed_addr #2 comdat align 2 !dbg !81 {
  %2 = alloca %struct.Counted*, align 8
  store %struct.Counted* %0, %struct.Counted** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.Counted** %2, metadata !82, metadata !DIExpression()), !dbg !84
  %3 = load %struct.Counted*, %struct.Counted** %2, align 8
  %4 = getelementptr inbounds %struct.Counted, %struct.Counted* %3, i32 0, i32 0, !dbg !85
  store i32 0, i32* %4, align 4, !dbg !87
  ret void, !dbg !88
}

; Function Attrs: mustprogress noinline nounwind optnone
define i64 @_Z3addi3Rowl(i32 signext %0, i64 inreg %1, i64 inreg %2, i64 inreg %3, i64 signext %4) #0 !dbg !89 {
  %6 = alloca %struct.Row, align 8
  %7 = alloca i32, align 4
  %8 = alloca i64, align 8
  %9 = bitcast %struct.Row* %6 to { i64, i64, i64 }*
  %10 = getelementptr inbounds { i64, i64, i64 }, { i64, i64, i64 }* %9, i32 0, i32 0
  store i64 %1, i64* %10, align 8
  %11 = getelementptr inbounds { i64, i64, i64 }, { i64, i64, i64 }* %9, i32 0, i32 1
  store i64 %2, i64* %11, align 8
  %12 = getelementptr inbounds { i64, i64, i64 }, { i64, i64, i64 }* %9, i32 0, i32 2
  store i64 %3, i64* %12, align 8
  store i32 %0, i32* %7, align 4
  call void @llvm.dbg.declare(metadata i32* %7, metadata !92, metadata !DIExpression()), !dbg !93
  call void @llvm.dbg.declare(metadata %struct.Row* %6, metadata !94, metadata !DIExpression()), !dbg !95
  store i64 %4, i64* %8, align 8
  call void @llvm.dbg.declare(metadata i64* %8, metadata !96, metadata !DIExpression()), !dbg !97
  %13 = load i32, i32* %7, align 4, !dbg !98
  %14 = sext i32 %13 to i64, !dbg !98
  %15 = getelementptr inbounds %struct.Row, %struct.Row* %6, i32 0, i32 0, !dbg !99
  %16 = load i64, i64* %15, align 8, !dbg !99
  %17 = add nsw i64 %14, %16, !dbg !100
  %18 = getelementptr inbounds %struct.Row, %struct.Row* %6, i32 0, i32 1, !dbg !101
  %19 = load i64, i64* %18, align 8, !dbg !101
  %20 = add nsw i64 %17, %19, !dbg !102
  %21 = getelementptr inbounds %struct.Row, %struct.Row* %6, i32 0, i32 2, !dbg !103
  %22 = getelementptr inbounds [3 x i16], [3 x i16]* %21, i64 0, i64 2, !dbg !104
  %23 = load i16, i16* %22, align 4, !dbg !104
  %24 = sext i16 %23 to i64, !dbg !104
  %25 = add nsw i64 %20, %24, !dbg !105
  %26 = load i64, i64* %8, align 8, !dbg !106
  %27 = add nsw i64 %25, %26, !dbg !107
  ret i64 %27, !dbg !108
}

; Function Attrs: mustprogress noinline nounwind optnone
define i64 @_Z4both3RowS_7Counted(i64 inreg %0, i64 inreg %1, i64 inreg %2, i64 inreg %3, i64 inreg %4, i64 inreg %5, %struct.Counted* %6) #0 !dbg !109 {
  %8 = alloca %struct.Row, align 8
  %9 = alloca %struct.Row, align 8
  %10 = alloca %struct.Row, align 8
  %11 = alloca %struct.Row, align 8
  %12 = bitcast %struct.Row* %8 to { i64, i64, i64 }*
  %13 = getelementptr inbounds { i64, i64, i64 }, { i64, i64, i64 }* %12, i32 0, i32 0
  store i64 %0, i64* %13, align 8
  %14 = getelementptr inbounds { i64, i64, i64 }, { i64, i64, i64 }* %12, i32 0, i32 1
  store i64 %1, i64* %14, align 8
  %15 = getelementptr inbounds { i64, i64, i64 }, { i64, i64, i64 }* %12, i32 0, i32 2
  store i64 %2, i64* %15, align 8
  %16 = bitcast %struct.Row* %9 to { i64, i64, i64 }*
  %17 = getelementptr inbounds { i64, i64, i64 }, { i64, i64, i64 }* %16, i32 0, i32 0
  store i64 %3, i64* %17, align 8
  %18 = getelementptr inbounds { i64, i64, i64 }, { i64, i64, i64 }* %16, i32 0, i32 1
  store i64 %4, i64* %18, align 8
  %19 = getelementptr inbounds { i64, i64, i64 }, { i64, i64, i64 }* %16, i32 0, i32 2
  store i64 %5, i64* %19, align 8
  call void @llvm.dbg.declare(metadata %struct.Row* %8, metadata !112, metadata !DIExpression()), !dbg !113
  call void @llvm.dbg.declare(metadata %struct.Row* %9, metadata !114, metadata !DIExpression()), !dbg !115
  call void @llvm.dbg.declare(metadata %struct.Counted* %6, metadata !116, metadata !DIExpression()), !dbg !117
  %20 = bitcast %struct.Row* %10 to i8*, !dbg !118
  %21 = bitcast %struct.Row* %8 to i8*, !dbg !118
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %20, i8* align 8 %21, i64 24, i1 false), !dbg !118
  %22 = bitcast %struct.Row* %10 to { i64, i64, i64 }*, !dbg !119
  %23 = getelementptr inbounds { i64, i64, i64 }, { i64, i64, i64 }* %22, i32 0, i32 0, !dbg !119
  %24 = load i64, i64* %23, align 8, !dbg !119
  %25 = getelementptr inbounds { i64, i64, i64 }, { i64, i64, i64 }* %22, i32 0, i32 1, !dbg !119
  %26 = load i64, i64* %25, align 8, !dbg !119
  %27 = getelementptr inbounds { i64, i64, i64 }, { i64, i64, i64 }* %22, i32 0, i32 2, !dbg !119
  %28 = load i64, i64* %27, align 8, !dbg !119
  %29 = call i64 @_Z3addi3Rowl(i32 signext 0, i64 inreg %24, i64 inreg %26, i64 inreg %28, i64 signext 0) #5, !dbg !119
  %30 = bitcast %struct.Row* %11 to i8*, !dbg !120
  %31 = bitcast %struct.Row* %9 to i8*, !dbg !120
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %30, i8* align 8 %31, i64 24, i1 false), !dbg !120
  %32 = getelementptr inbounds %struct.Counted, %struct.Counted* %6, i32 0, i32 0, !dbg !121
  %33 = load i32, i32* %32, align 4, !dbg !121
  %34 = sext i32 %33 to i64, !dbg !122
  %35 = bitcast %struct.Row* %11 to { i64, i64, i64 }*, !dbg !123
  %36 = getelementptr inbounds { i64, i64, i64 }, { i64, i64, i64 }* %35, i32 0, i32 0, !dbg !123
  %37 = load i64, i64* %36, align 8, !dbg !123
  %38 = getelementptr inbounds { i64, i64, i64 }, { i64, i64, i64 }* %35, i32 0, i32 1, !dbg !123
  %39 = load i64, i64* %38, align 8, !dbg !123
  %40 = getelementptr inbounds { i64, i64, i64 }, { i64, i64, i64 }* %35, i32 0, i32 2, !dbg !123
  %41 = load i64, i64* %40, align 8, !dbg !123
  %42 = call i64 @_Z3addi3Rowl(i32 signext 0, i64 inreg %37, i64 inreg %39, i64 inreg %41, i64 signext %34) #5, !dbg !123
  %43 = add nsw i64 %29, %42, !dbg !124
  ret i64 %43, !dbg !125
}

; Function Attrs: argmemonly nofree nounwind willreturn
declare void @llvm.memcpy.p0i8.p0i8.i64(i8* noalias nocapture writeonly, i8* noalias nocapture readonly, i64, i1 immarg) #3

; Function Attrs: mustprogress noinline nounwind optnone
define i64 @_Z4lateiiiii3Boxi(i32 signext %0, i32 signext %1, i32 signext %2, i32 signext %3, i32 signext %4, i64 inreg %5, i32 inreg %6, i32 signext %7) #0 !dbg !126 {
  %9 = alloca %struct.Box, align 4
  %10 = alloca { i64, i32 }, align 4
  %11 = alloca i32, align 4
  %12 = alloca i32, align 4
  %13 = alloca i32, align 4
  %14 = alloca i32, align 4
  %15 = alloca i32, align 4
  %16 = alloca i32, align 4
  %17 = getelementptr inbounds { i64, i32 }, { i64, i32 }* %10, i32 0, i32 0
  store i64 %5, i64* %17, align 4
  %18 = getelementptr inbounds { i64, i32 }, { i64, i32 }* %10, i32 0, i32 1
  store i32 %6, i32* %18, align 4
  %19 = bitcast %struct.Box* %9 to i8*
  %20 = bitcast { i64, i32 }* %10 to i8*
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 4 %19, i8* align 4 %20, i64 12, i1 false)
  store i32 %0, i32* %11, align 4
  call void @llvm.dbg.declare(metadata i32* %11, metadata !139, metadata !DIExpression()), !dbg !140
  store i32 %1, i32* %12, align 4
  call void @llvm.dbg.declare(metadata i32* %12, metadata !141, metadata !DIExpression()), !dbg !142
  store i32 %2, i32* %13, align 4
  call void @llvm.dbg.declare(metadata i32* %13, metadata !143, metadata !DIExpression()), !dbg !144
  store i32 %3, i32* %14, align 4
  call void @llvm.dbg.declare(metadata i32* %14, metadata !145, metadata !DIExpression()), !dbg !146
  store i32 %4, i32* %15, align 4
  call void @llvm.dbg.declare(metadata i32* %15, metadata !147, metadata !DIExpression()), !dbg !148
  call void @llvm.dbg.declare(metadata %struct.Box* %9, metadata !149, metadata !DIExpression()), !dbg !150
  store i32 %7, i32* %16, align 4
  call void @llvm.dbg.declare(metadata i32* %16, metadata !151, metadata !DIExpression()), !dbg !152
  %21 = load i32, i32* %11, align 4, !dbg !153
  %22 = load i32, i32* %12, align 4, !dbg !154
  %23 = add nsw i32 %21, %22, !dbg !155
  %24 = load i32, i32* %13, align 4, !dbg !156
  %25 = add nsw i32 %23, %24, !dbg !157
  %26 = load i32, i32* %14, align 4, !dbg !158
  %27 = add nsw i32 %25, %26, !dbg !159
  %28 = load i32, i32* %15, align 4, !dbg !160
  %29 = add nsw i32 %27, %28, !dbg !161
  %30 = call signext i32 @_ZNK3Box5floorEv(%struct.Box* nonnull align 4 dereferenceable(12) %9) #5, !dbg !162
  %31 = getelementptr inbounds %struct.Box, %struct.Box* %9, i32 0, i32 2, !dbg !163
  %32 = load i32, i32* %31, align 4, !dbg !163
  %33 = mul nsw i32 %30, %32, !dbg !164
  %34 = add nsw i32 %29, %33, !dbg !165
  %35 = load i32, i32* %16, align 4, !dbg !166
  %36 = add nsw i32 %34, %35, !dbg !167
  %37 = sext i32 %36 to i64, !dbg !153
  ret i64 %37, !dbg !168
}

; Function Attrs: mustprogress noinline nounwind optnone
define linkonce_odr signext i32 @_ZNK3Box5floorEv(%struct.Box* nonnull align 4 dereferenceable(12) %0) #0 comdat align 2 !dbg !169 {
  %2 = alloca %struct.Box*, align 8
  store %struct.Box* %0, %struct.Box** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.Box** %2, metadata !170, metadata !DIExpression()), !dbg !172
  %3 = load %struct.Box*, %struct.Box** %2, align 8
  %4 = getelementptr inbounds %struct.Box, %struct.Box* %3, i32 0, i32 0, !dbg !173
  %5 = load i32, i32* %4, align 4, !dbg !173
  %6 = getelementptr inbounds %struct.Box, %struct.Box* %3, i32 0, i32 1, !dbg !174
  %7 = load i32, i32* %6, align 4, !dbg !174
  %8 = mul nsw i32 %5, %7, !dbg !175
  ret i32 %8, !dbg !176
}

; Function Attrs: mustprogress noinline nounwind optnone
define void @_Z4stopv() #0 !dbg !177 {
  ret void, !dbg !180
}

; Function Attrs: mustprogress noinline norecurse nounwind optnone
define signext i32 @main() #4 !dbg !181 {
  %1 = alloca i32, align 4
  %2 = alloca %struct.Price, align 4
  %3 = alloca %struct.Box, align 4
  %4 = alloca %struct.Shelf, align 4
  %5 = alloca %struct.Counted, align 4
  %6 = alloca %struct.Maker, align 8
  %7 = alloca %struct.Maker*, align 8
  %8 = alloca %struct.Row, align 8
  %9 = alloca i32, align 4
  %10 = alloca %struct.Price, align 4
  %11 = alloca %struct.Box, align 4
  %12 = alloca { i64, i32 }, align 4
  %13 = alloca %struct.Box, align 4
  %14 = alloca { i64, i32 }, align 4
  %15 = alloca %struct.Counted, align 4
  store i32 0, i32* %1, align 4
  call void @llvm.dbg.declare(metadata %struct.Price* %2, metadata !182, metadata !DIExpression()), !dbg !183
  call void @_ZN5PriceC2Ei(%struct.Price* nonnull align 4 dereferenceable(4) %2, i32 signext 2) #5, !dbg !183
  call void @llvm.dbg.declare(metadata %struct.Box* %3, metadata !184, metadata !DIExpression()), !dbg !185
  %16 = getelementptr inbounds %struct.Box, %struct.Box* %3, i32 0, i32 0, !dbg !186
  store i32 2, i32* %16, align 4, !dbg !187
  %17 = getelementptr inbounds %struct.Box, %struct.Box* %3, i32 0, i32 1, !dbg !188
  store i32 3, i32* %17, align 4, !dbg !189
  %18 = getelementptr inbounds %struct.Box, %struct.Box* %3, i32 0, i32 2, !dbg !190
  store i32 4, i32* %18, align 4, !dbg !191
  call void @llvm.dbg.declare(metadata %struct.Shelf* %4, metadata !192, metadata !DIExpression()), !dbg !203
  %19 = getelementptr inbounds %struct.Shelf, %struct.Shelf* %4, i32 0, i32 0, !dbg !204
  store i32 100, i32* %19, align 4, !dbg !205
  call void @llvm.dbg.declare(metadata %struct.Counted* %5, metadata !206, metadata !DIExpression()), !dbg !207
  call void @_ZN7CountedC2Ev(%struct.Counted* nonnull align 4 dereferenceable(4) %5) #5, !dbg !207
  call void @llvm.dbg.declare(metadata %struct.Maker* %6, metadata !208, metadata !DIExpression()), !dbg !209
  call void @_ZN5MakerC2Ev(%struct.Maker* nonnull align 8 dereferenceable(8) %6) #6, !dbg !209
  call void @llvm.dbg.declare(metadata %struct.Maker** %7, metadata !210, metadata !DIExpression()), !dbg !212
  store %struct.Maker* %6, %struct.Maker** %7, align 8, !dbg !212
  call void @llvm.dbg.declare(metadata %struct.Row* %8, metadata !213, metadata !DIExpression()), !dbg !214
  %20 = getelementptr inbounds %struct.Row, %struct.Row* %8, i32 0, i32 0, !dbg !215
  store i64 1, i64* %20, align 8, !dbg !216
  %21 = getelementptr inbounds %struct.Row, %struct.Row* %8, i32 0, i32 1, !dbg !217
  store i64 20, i64* %21, align 8, !dbg !218
  %22 = getelementptr inbounds %struct.Row, %struct.Row* %8, i32 0, i32 2, !dbg !219
  %23 = getelementptr inbounds [3 x i16], [3 x i16]* %22, i64 0, i64 2, !dbg !220
  store i16 300, i16* %23, align 4, !dbg !221
  call void @_Z4stopv() #5, !dbg !222
  call void @llvm.dbg.declare(metadata i32* %9, metadata !223, metadata !DIExpression()), !dbg !224
  %24 = bitcast %struct.Price* %10 to i8*, !dbg !225
  %25 = bitcast %struct.Price* %2 to i8*, !dbg !225
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 4 %24, i8* align 4 %25, i64 4, i1 false), !dbg !225
  %26 = bitcast %struct.Price* %10 to { i32 }*, !dbg !226
  %27 = getelementptr inbounds { i32 }, { i32 }* %26, i32 0, i32 0, !dbg !226
  %28 = load i32, i32* %27, align 4, !dbg !226
  %29 = call signext i32 @_Z5cents5Price(i32 inreg %28) #5, !dbg !226
  %30 = bitcast %struct.Box* %11 to i8*, !dbg !227
  %31 = bitcast %struct.Box* %3 to i8*, !dbg !227
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 4 %30, i8* align 4 %31, i64 12, i1 false), !dbg !227
  %32 = bitcast { i64, i32 }* %12 to i8*, !dbg !228
  %33 = bitcast %struct.Box* %11 to i8*, !dbg !228
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 4 %32, i8* align 4 %33, i64 12, i1 false), !dbg !228
  %34 = getelementptr inbounds { i64, i32 }, { i64, i32 }* %12, i32 0, i32 0, !dbg !228
  %35 = load i64, i64* %34, align 4, !dbg !228
  %36 = getelementptr inbounds { i64, i32 }, { i64, i32 }* %12, i32 0, i32 1, !dbg !228
  %37 = load i32, i32* %36, align 4, !dbg !228
  %38 = call signext i32 @_ZN5Shelf4fitsE3Boxi(%struct.Shelf* nonnull align 4 dereferenceable(4) %4, i64 inreg %35, i32 inreg %37, i32 signext 1) #5, !dbg !228
  %39 = add nsw i32 %29, %38, !dbg !229
  %40 = bitcast %struct.Box* %13 to i8*, !dbg !230
  %41 = bitcast %struct.Box* %3 to i8*, !dbg !230
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 4 %40, i8* align 4 %41, i64 12, i1 false), !dbg !230
  %42 = bitcast { i64, i32 }* %14 to i8*, !dbg !231
  %43 = bitcast %struct.Box* %13 to i8*, !dbg !231
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 4 %42, i8* align 4 %43, i64 12, i1 false), !dbg !231
  %44 = getelementptr inbounds { i64, i32 }, { i64, i32 }* %14, i32 0, i32 0, !dbg !231
  %45 = load i64, i64* %44, align 4, !dbg !231
  %46 = getelementptr inbounds { i64, i32 }, { i64, i32 }* %14, i32 0, i32 1, !dbg !231
  %47 = load i32, i32* %46, align 4, !dbg !231
  %48 = call signext i32 @_ZN5Shelf6volumeEi3Box(i32 signext 1, i64 inreg %45, i32 inreg %47) #5, !dbg !231
  %49 = add nsw i32 %39, %48, !dbg !232
  call void @_ZN7CountedC2ERKS_(%struct.Counted* nonnull align 4 dereferenceable(4) %15, %struct.Counted* nonnull align 4 dereferenceable(4) %5) #5, !dbg !233
  %50 = call signext i32 @_Z4peek7Counted(%struct.Counted* %15) #5, !dbg !234
  %51 = add nsw i32 %49, %50, !dbg !235
  call void @_ZN7CountedD2Ev(%struct.Counted* nonnull align 4 dereferenceable(4) %15) #6, !dbg !226
  store i32 %51, i32* %9, align 4, !dbg !224
  %52 = load i32, i32* %9, align 4, !dbg !236
  %53 = icmp eq i32 %52, 0, !dbg !237
  %54 = zext i1 %53 to i32, !dbg !236
  store i32 %54, i32* %1, align 4, !dbg !238
  call void @_ZN7CountedD2Ev(%struct.Counted* nonnull align 4 dereferenceable(4) %5) #6, !dbg !239
  %55 = load i32, i32* %1, align 4, !dbg !239
  ret i32 %55, !dbg !239
}

; Function Attrs: noinline nounwind optnone
define linkonce_odr void @_ZN5PriceC2Ei(%struct.Price* nonnull align 4 dereferenceable(4) %0, i32 signext %1) unnamed_addr #2 comdat align 2 !dbg !240 {
  %3 = alloca %struct.Price*, align 8
  %4 = alloca i32, align 4
  store %struct.Price* %0, %struct.Price** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.Price** %3, metadata !241, metadata !DIExpression()), !dbg !243
  store i32 %1, i32* %4, align 4
  call void @llvm.dbg.declare(metadata i32* %4, metadata !244, metadata !DIExpression()), !dbg !245
  %5 = load %struct.Price*, %struct.Price** %3, align 8
  %6 = load i32, i32* %4, align 4, !dbg !246
  %7 = mul nsw i32 100, %6, !dbg !248
  %8 = add nsw i32 %7, 50, !dbg !249
  %9 = getelementptr inbounds %struct.Price, %struct.Price* %5, i32 0, i32 0, !dbg !250
  store i32 %8, i32* %9, align 4, !dbg !251
  ret void, !dbg !252
}

; Function Attrs: noinline nounwind optnone
define linkonce_odr void @_ZN5MakerC2Ev(%struct.Maker* nonnull align 8 dereferenceable(8) %0) unnamed_addr #2 comdat align 2 !dbg !253 {
  %2 = alloca %struct.Maker*, align 8
  store %struct.Maker* %0, %struct.Maker** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.Maker** %2, metadata !258, metadata !DIExpression()), !dbg !259
  %3 = load %struct.Maker*, %struct.Maker** %2, align 8
  %4 = bitcast %struct.Maker* %3 to i32 (...)***, !dbg !260
  store i32 (...)** bitcast (i8** getelementptr inbounds ({ [3 x i8*] }, { [3 x i8*] }* @_ZTV5Maker, i32 0, inrange i32 0, i32 2) to i32 (...)**), i32 (...)*** %4, align 8, !dbg !260
  ret void, !dbg !260
}

; Function Attrs: mustprogress noinline nounwind optnone
define linkonce_odr signext i32 @_ZN5Shelf4fitsE3Boxi(%struct.Shelf* nonnull align 4 dereferenceable(4) %0, i64 inreg %1, i32 inreg %2, i32 signext %3) #0 comdat align 2 !dbg !261 {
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
  call void @llvm.dbg.declare(metadata %struct.Shelf** %7, metadata !262, metadata !DIExpression()), !dbg !264
  call void @llvm.dbg.declare(metadata %struct.Box* %5, metadata !265, metadata !DIExpression()), !dbg !266
  store i32 %3, i32* %8, align 4
  call void @llvm.dbg.declare(metadata i32* %8, metadata !267, metadata !DIExpression()), !dbg !268
  %13 = load %struct.Shelf*, %struct.Shelf** %7, align 8
  %14 = getelementptr inbounds %struct.Shelf, %struct.Shelf* %13, i32 0, i32 0, !dbg !269
  %15 = load i32, i32* %14, align 4, !dbg !269
  %16 = load i32, i32* %8, align 4, !dbg !270
  %17 = call signext i32 @_ZNK3Box5floorEv(%struct.Box* nonnull align 4 dereferenceable(12) %5) #5, !dbg !271
  %18 = getelementptr inbounds %struct.Box, %struct.Box* %5, i32 0, i32 2, !dbg !272
  %19 = load i32, i32* %18, align 4, !dbg !272
  %20 = mul nsw i32 2, %19, !dbg !273
  %21 = add nsw i32 %17, %20, !dbg !274
  %22 = mul nsw i32 %16, %21, !dbg !275
  %23 = add nsw i32 %15, %22, !dbg !276
  ret i32 %23, !dbg !277
}

; Function Attrs: mustprogress noinline nounwind optnone
define linkonce_odr signext i32 @_ZN5Shelf6volumeEi3Box(i32 signext %0, i64 inreg %1, i32 inreg %2) #0 comdat align 2 !dbg !278 {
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
  call void @llvm.dbg.declare(metadata i32* %6, metadata !279, metadata !DIExpression()), !dbg !280
  call void @llvm.dbg.declare(metadata %struct.Box* %4, metadata !281, metadata !DIExpression()), !dbg !282
  %11 = load i32, i32* %6, align 4, !dbg !283
  %12 = call signext i32 @_ZNK3Box5floorEv(%struct.Box* nonnull align 4 dereferenceable(12) %4) #5, !dbg !284
  %13 = mul nsw i32 %11, %12, !dbg !285
  %14 = getelementptr inbounds %struct.Box, %struct.Box* %4, i32 0, i32 2, !dbg !286
  %15 = load i32, i32* %14, align 4, !dbg !286
  %16 = mul nsw i32 %13, %15, !dbg !287
  ret i32 %16, !dbg !288
}

; Function Attrs: noinline nounwind optnone
define linkonce_odr void @_ZN7CountedC2ERKS_(%struct.Counted* nonnull align 4 dereferenceable(4) %0, %struct.Counted* nonnull align 4 dereferenceable(4) %1) unnamed_addr #2 comdat align 2 !dbg !289 {
  %3 = alloca %struct.Counted*, align 8
  %4 = alloca %struct.Counted*, align 8
  store %struct.Counted* %0, %struct.Counted** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.Counted** %3, metadata !290, metadata !DIExpression()), !dbg !291
  store %struct.Counted* %1, %struct.Counted** %4, align 8
  call void @llvm.dbg.declare(metadata %struct.Counted** %4, metadata !292, metadata !DIExpression()), !dbg !293
  %5 = load %struct.Counted*, %struct.Counted** %3, align 8
  %6 = load %struct.Counted*, %struct.Counted** %4, align 8, !dbg !294
  %7 = getelementptr inbounds %struct.Counted, %struct.Counted* %6, i32 0, i32 0, !dbg !296
  %8 = load i32, i32* %7, align 4, !dbg !296
  %9 = add nsw i32 %8, 1, !dbg !297
  %10 = getelementptr inbounds %struct.Counted, %struct.Counted* %5, i32 0, i32 0, !dbg !298
  store i32 %9, i32* %10, align 4, !dbg !299
  ret void, !dbg !300
}

; Function Attrs: noinline nounwind optnone
define linkonce_odr void @_ZN7CountedD2Ev(%struct.Counted* nonnull align 4 dereferenceable(4) %0) unnamed_addr #2 comdat align 2 !dbg !301 {
  %2 = alloca %struct.Counted*, align 8
  store %struct.Counted* %0, %struct.Counted** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.Counted** %2, metadata !302, metadata !DIExpression()), !dbg !303
  %3 = load %struct.Counted*, %struct.Counted** %2, align 8
  %4 = load i32, i32* @destroyed, align 4, !dbg !304
  %5 = add nsw i32 %4, 1, !dbg !304
  store i32 %5, i32* @destroyed, align 4, !dbg !304
  ret void, !dbg !306
}

; Function Attrs: mustprogress noinline nounwind optnone
define i8* @memcpy(i8* %0, i8* %1, i64 zeroext %2) #0 !dbg !307 {
  %4 = alloca i8*, align 8
  %5 = alloca i8*, align 8
  %6 = alloca i64, align 8
  %7 = alloca i64, align 8
  store i8* %0, i8** %4, align 8
  call void @llvm.dbg.declare(metadata i8** %4, metadata !314, metadata !DIExpression()), !dbg !315
  store i8* %1, i8** %5, align 8
  call void @llvm.dbg.declare(metadata i8** %5, metadata !316, metadata !DIExpression()), !dbg !317
  store i64 %2, i64* %6, align 8
  call void @llvm.dbg.declare(metadata i64* %6, metadata !318, metadata !DIExpression()), !dbg !319
  call void @llvm.dbg.declare(metadata i64* %7, metadata !320, metadata !DIExpression()), !dbg !322
  store i64 0, i64* %7, align 8, !dbg !322
  br label %8, !dbg !323

8:                                                ; preds = %20, %3
  %9 = load i64, i64* %7, align 8, !dbg !324
  %10 = load i64, i64* %6, align 8, !dbg !326
  %11 = icmp ult i64 %9, %10, !dbg !327
  br i1 %11, label %12, label %23, !dbg !328

12:                                               ; preds = %8
  %13 = load i8*, i8** %5, align 8, !dbg !329
  %14 = load i64, i64* %7, align 8, !dbg !330
  %15 = getelementptr inbounds i8, i8* %13, i64 %14, !dbg !331
  %16 = load i8, i8* %15, align 1, !dbg !331
  %17 = load i8*, i8** %4, align 8, !dbg !332
  %18 = load i64, i64* %7, align 8, !dbg !333
  %19 = getelementptr inbounds i8, i8* %17, i64 %18, !dbg !334
  store i8 %16, i8* %19, align 1, !dbg !335
  br label %20, !dbg !334

20:                                               ; preds = %12
  %21 = load i64, i64* %7, align 8, !dbg !336
  %22 = add i64 %21, 1, !dbg !336
  store i64 %22, i64* %7, align 8, !dbg !336
  br label %8, !dbg !337, !llvm.loop !338

23:                                               ; preds = %8
  %24 = load i8*, i8** %4, align 8, !dbg !341
  ret i8* %24, !dbg !342
}

; Function Attrs: mustprogress noinline nounwind optnone
define linkonce_odr void @_ZNK5Maker4makeEv(%struct.Row* noalias sret(%struct.Row) align 8 %0, %struct.Maker* nonnull align 8 dereferenceable(8) %1) unnamed_addr #0 comdat align 2 !dbg !343 {
  %3 = alloca %struct.Maker*, align 8
  store %struct.Maker* %1, %struct.Maker** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.Maker** %3, metadata !344, metadata !DIExpression()), !dbg !346
  %4 = load %struct.Maker*, %struct.Maker** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.Row* %0, metadata !347, metadata !DIExpression()), !dbg !348
  %5 = getelementptr inbounds %struct.Row, %struct.Row* %0, i32 0, i32 0, !dbg !349
  store i64 1, i64* %5, align 8, !dbg !350
  ret void, !dbg !351
}

attributes #0 = { mustprogress noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #3 = { argmemonly nofree nounwind willreturn }
attributes #4 = { mustprogress noinline norecurse nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #5 = { nobuiltin "no-builtins" }
attributes #6 = { nobuiltin nounwind "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!56, !57, !58, !59, !60}
!llvm.ident = !{!61}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "destroyed", scope: !2, file: !3, line: 32, type: !13, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C_plus_plus_14, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !55, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "p.cpp", directory: ".")
!4 = !{}
!5 = !{!6, !9, !10, !24, !33}
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !8)
!8 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!10 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Counted", file: !3, line: 34, size: 32, flags: DIFlagTypePassByReference | DIFlagNonTrivial, elements: !11, identifier: "_ZTS7Counted")
!11 = !{!12, !14, !18, !23}
!12 = !DIDerivedType(tag: DW_TAG_member, name: "copies", scope: !10, file: !3, line: 35, baseType: !13, size: 32)
!13 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!14 = !DISubprogram(name: "Counted", scope: !10, file: !3, line: 36, type: !15, scopeLine: 36, flags: DIFlagPrototyped, spFlags: 0)
!15 = !DISubroutineType(types: !16)
!16 = !{null, !17}
!17 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!18 = !DISubprogram(name: "Counted", scope: !10, file: !3, line: 37, type: !19, scopeLine: 37, flags: DIFlagPrototyped, spFlags: 0)
!19 = !DISubroutineType(types: !20)
!20 = !{null, !17, !21}
!21 = !DIDerivedType(tag: DW_TAG_reference_type, baseType: !22, size: 64)
!22 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !10)
!23 = !DISubprogram(name: "~Counted", scope: !10, file: !3, line: 38, type: !15, scopeLine: 38, flags: DIFlagPrototyped, spFlags: 0)
!24 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Price", file: !3, line: 1, size: 32, flags: DIFlagTypePassByValue | DIFlagNonTrivial, elements: !25, identifier: "_ZTS5Price")
!25 = !{!26, !27, !29}
!26 = !DIDerivedType(tag: DW_TAG_member, name: "amount", scope: !24, file: !3, line: 2, baseType: !13, size: 32)
!27 = !DIDerivedType(tag: DW_TAG_member, name: "base", scope: !24, file: !3, line: 4, baseType: !28, flags: DIFlagStaticMember, extraData: i32 100)
!28 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !13)
!29 = !DISubprogram(name: "Price", scope: !24, file: !3, line: 3, type: !30, scopeLine: 3, flags: DIFlagPrototyped, spFlags: 0)
!30 = !DISubroutineType(types: !31)
!31 = !{null, !32, !13}
!32 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !24, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!33 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Maker", file: !3, line: 23, size: 64, flags: DIFlagTypePassByReference | DIFlagNonTrivial, elements: !34, vtableHolder: !33, identifier: "_ZTS5Maker")
!34 = !{!35, !40}
!35 = !DIDerivedType(tag: DW_TAG_member, name: "_vptr$Maker", scope: !3, file: !3, baseType: !36, size: 64, flags: DIFlagArtificial)
!36 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !37, size: 64)
!37 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "__vtbl_ptr_type", baseType: !38, size: 64)
!38 = !DISubroutineType(types: !39)
!39 = !{!13}
!40 = !DISubprogram(name: "make", linkageName: "_ZNK5Maker4makeEv", scope: !33, file: !3, line: 24, type: !41, scopeLine: 24, containingType: !33, virtualIndex: 0, flags: DIFlagPrototyped, spFlags: DISPFlagVirtual)
!41 = !DISubroutineType(types: !42)
!42 = !{!43, !53}
!43 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Row", file: !3, line: 18, size: 192, flags: DIFlagTypePassByValue, elements: !44, identifier: "_ZTS3Row")
!44 = !{!45, !47, !48}
!45 = !DIDerivedType(tag: DW_TAG_member, name: "first", scope: !43, file: !3, line: 19, baseType: !46, size: 64)
!46 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!47 = !DIDerivedType(tag: DW_TAG_member, name: "second", scope: !43, file: !3, line: 19, baseType: !46, size: 64, offset: 64)
!48 = !DIDerivedType(tag: DW_TAG_member, name: "rest", scope: !43, file: !3, line: 20, baseType: !49, size: 48, offset: 128)
!49 = !DICompositeType(tag: DW_TAG_array_type, baseType: !50, size: 48, elements: !51)
!50 = !DIBasicType(name: "short", size: 16, encoding: DW_ATE_signed)
!51 = !{!52}
!52 = !DISubrange(count: 3)
!53 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !54, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!54 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !33)
!55 = !{!0}
!56 = !{i32 7, !"Dwarf Version", i32 4}
!57 = !{i32 2, !"Debug Info Version", i32 3}
!58 = !{i32 1, !"wchar_size", i32 4}
!59 = !{i32 7, !"PIC Level", i32 1}
!60 = !{i32 7, !"frame-pointer", i32 2}
!61 = !{!"Debian clang version 13.0.1-11+b2"}
!62 = distinct !DISubprogram(name: "cents", linkageName: "_Z5cents5Price", scope: !3, file: !3, line: 41, type: !63, scopeLine: 41, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!63 = !DISubroutineType(types: !64)
!64 = !{!13, !24}
!65 = !DILocalVariable(name: "price", arg: 1, scope: !62, file: !3, line: 41, type: !24)
!66 = !DILocation(line: 41, column: 17, scope: !62)
!67 = !DILocation(line: 41, column: 39, scope: !62)
!68 = !DILocation(line: 41, column: 26, scope: !62)
!69 = distinct !DISubprogram(name: "peek", linkageName: "_Z4peek7Counted", scope: !3, file: !3, line: 42, type: !70, scopeLine: 42, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!70 = !DISubroutineType(types: !71)
!71 = !{!13, !10}
!72 = !DILocalVariable(name: "counted", arg: 1, scope: !69, file: !3, line: 42, type: !10)
!73 = !DILocation(line: 42, column: 18, scope: !69)
!74 = !DILocation(line: 42, column: 44, scope: !69)
!75 = !DILocation(line: 42, column: 29, scope: !69)
!76 = distinct !DISubprogram(name: "fresh", linkageName: "_Z5freshv", scope: !3, file: !3, line: 43, type: !77, scopeLine: 43, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!77 = !DISubroutineType(types: !78)
!78 = !{!10}
!79 = !DILocation(line: 43, column: 26, scope: !76)
!80 = !DILocation(line: 43, column: 19, scope: !76)
!81 = distinct !DISubprogram(name: "Counted", linkageName: "_ZN7CountedC2Ev", scope: !10, file: !3, line: 36, type: !15, scopeLine: 36, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !14, retainedNodes: !4)
!82 = !DILocalVariable(name: "this", arg: 1, scope: !81, type: !83, flags: DIFlagArtificial | DIFlagObjectPointer)
!83 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!84 = !DILocation(line: 0, scope: !81)
!85 = !DILocation(line: 36, column: 14, scope: !86)
!86 = distinct !DILexicalBlock(scope: !81, file: !3, line: 36, column: 12)
!87 = !DILocation(line: 36, column: 21, scope: !86)
!88 = !DILocation(line: 36, column: 26, scope: !81)
!89 = distinct !DISubprogram(name: "add", linkageName: "_Z3addi3Rowl", scope: !3, file: !3, line: 44, type: !90, scopeLine: 45, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!90 = !DISubroutineType(types: !91)
!91 = !{!46, !13, !43, !46}
!92 = !DILocalVariable(name: "before", arg: 1, scope: !89, file: !3, line: 44, type: !13)
!93 = !DILocation(line: 44, column: 14, scope: !89)
!94 = !DILocalVariable(name: "row", arg: 2, scope: !89, file: !3, line: 44, type: !43)
!95 = !DILocation(line: 44, column: 26, scope: !89)
!96 = !DILocalVariable(name: "after", arg: 3, scope: !89, file: !3, line: 44, type: !46)
!97 = !DILocation(line: 44, column: 36, scope: !89)
!98 = !DILocation(line: 46, column: 9, scope: !89)
!99 = !DILocation(line: 46, column: 22, scope: !89)
!100 = !DILocation(line: 46, column: 16, scope: !89)
!101 = !DILocation(line: 46, column: 34, scope: !89)
!102 = !DILocation(line: 46, column: 28, scope: !89)
!103 = !DILocation(line: 46, column: 47, scope: !89)
!104 = !DILocation(line: 46, column: 43, scope: !89)
!105 = !DILocation(line: 46, column: 41, scope: !89)
!106 = !DILocation(line: 46, column: 57, scope: !89)
!107 = !DILocation(line: 46, column: 55, scope: !89)
!108 = !DILocation(line: 46, column: 2, scope: !89)
!109 = distinct !DISubprogram(name: "both", linkageName: "_Z4both3RowS_7Counted", scope: !3, file: !3, line: 48, type: !110, scopeLine: 48, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!110 = !DISubroutineType(types: !111)
!111 = !{!46, !43, !43, !10}
!112 = !DILocalVariable(name: "a", arg: 1, scope: !109, file: !3, line: 48, type: !43)
!113 = !DILocation(line: 48, column: 15, scope: !109)
!114 = !DILocalVariable(name: "b", arg: 2, scope: !109, file: !3, line: 48, type: !43)
!115 = !DILocation(line: 48, column: 22, scope: !109)
!116 = !DILocalVariable(name: "c", arg: 3, scope: !109, file: !3, line: 48, type: !10)
!117 = !DILocation(line: 48, column: 33, scope: !109)
!118 = !DILocation(line: 48, column: 52, scope: !109)
!119 = !DILocation(line: 48, column: 45, scope: !109)
!120 = !DILocation(line: 48, column: 67, scope: !109)
!121 = !DILocation(line: 48, column: 72, scope: !109)
!122 = !DILocation(line: 48, column: 70, scope: !109)
!123 = !DILocation(line: 48, column: 60, scope: !109)
!124 = !DILocation(line: 48, column: 58, scope: !109)
!125 = !DILocation(line: 48, column: 38, scope: !109)
!126 = distinct !DISubprogram(name: "late", linkageName: "_Z4lateiiiii3Boxi", scope: !3, file: !3, line: 49, type: !127, scopeLine: 50, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!127 = !DISubroutineType(types: !128)
!128 = !{!46, !13, !13, !13, !13, !13, !129, !13}
!129 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Box", file: !3, line: 7, size: 96, flags: DIFlagTypePassByValue, elements: !130, identifier: "_ZTS3Box")
!130 = !{!131, !132, !133, !134}
!131 = !DIDerivedType(tag: DW_TAG_member, name: "width", scope: !129, file: !3, line: 8, baseType: !13, size: 32)
!132 = !DIDerivedType(tag: DW_TAG_member, name: "depth", scope: !129, file: !3, line: 8, baseType: !13, size: 32, offset: 32)
!133 = !DIDerivedType(tag: DW_TAG_member, name: "height", scope: !129, file: !3, line: 8, baseType: !13, size: 32, offset: 64)
!134 = !DISubprogram(name: "floor", linkageName: "_ZNK3Box5floorEv", scope: !129, file: !3, line: 9, type: !135, scopeLine: 9, flags: DIFlagPrototyped, spFlags: 0)
!135 = !DISubroutineType(types: !136)
!136 = !{!13, !137}
!137 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !138, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!138 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !129)
!139 = !DILocalVariable(name: "a", arg: 1, scope: !126, file: !3, line: 49, type: !13)
!140 = !DILocation(line: 49, column: 15, scope: !126)
!141 = !DILocalVariable(name: "b", arg: 2, scope: !126, file: !3, line: 49, type: !13)
!142 = !DILocation(line: 49, column: 22, scope: !126)
!143 = !DILocalVariable(name: "c", arg: 3, scope: !126, file: !3, line: 49, type: !13)
!144 = !DILocation(line: 49, column: 29, scope: !126)
!145 = !DILocalVariable(name: "d", arg: 4, scope: !126, file: !3, line: 49, type: !13)
!146 = !DILocation(line: 49, column: 36, scope: !126)
!147 = !DILocalVariable(name: "e", arg: 5, scope: !126, file: !3, line: 49, type: !13)
!148 = !DILocation(line: 49, column: 43, scope: !126)
!149 = !DILocalVariable(name: "box", arg: 6, scope: !126, file: !3, line: 49, type: !129)
!150 = !DILocation(line: 49, column: 50, scope: !126)
!151 = !DILocalVariable(name: "f", arg: 7, scope: !126, file: !3, line: 49, type: !13)
!152 = !DILocation(line: 49, column: 59, scope: !126)
!153 = !DILocation(line: 51, column: 9, scope: !126)
!154 = !DILocation(line: 51, column: 13, scope: !126)
!155 = !DILocation(line: 51, column: 11, scope: !126)
!156 = !DILocation(line: 51, column: 17, scope: !126)
!157 = !DILocation(line: 51, column: 15, scope: !126)
!158 = !DILocation(line: 51, column: 21, scope: !126)
!159 = !DILocation(line: 51, column: 19, scope: !126)
!160 = !DILocation(line: 51, column: 25, scope: !126)
!161 = !DILocation(line: 51, column: 23, scope: !126)
!162 = !DILocation(line: 51, column: 33, scope: !126)
!163 = !DILocation(line: 51, column: 47, scope: !126)
!164 = !DILocation(line: 51, column: 41, scope: !126)
!165 = !DILocation(line: 51, column: 27, scope: !126)
!166 = !DILocation(line: 51, column: 56, scope: !126)
!167 = !DILocation(line: 51, column: 54, scope: !126)
!168 = !DILocation(line: 51, column: 2, scope: !126)
!169 = distinct !DISubprogram(name: "floor", linkageName: "_ZNK3Box5floorEv", scope: !129, file: !3, line: 9, type: !135, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !134, retainedNodes: !4)
!170 = !DILocalVariable(name: "this", arg: 1, scope: !169, type: !171, flags: DIFlagArtificial | DIFlagObjectPointer)
!171 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !138, size: 64)
!172 = !DILocation(line: 0, scope: !169)
!173 = !DILocation(line: 9, column: 29, scope: !169)
!174 = !DILocation(line: 9, column: 37, scope: !169)
!175 = !DILocation(line: 9, column: 35, scope: !169)
!176 = !DILocation(line: 9, column: 22, scope: !169)
!177 = distinct !DISubprogram(name: "stop", linkageName: "_Z4stopv", scope: !3, file: !3, line: 53, type: !178, scopeLine: 53, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!178 = !DISubroutineType(types: !179)
!179 = !{null}
!180 = !DILocation(line: 53, column: 14, scope: !177)
!181 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 55, type: !38, scopeLine: 56, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!182 = !DILocalVariable(name: "price", scope: !181, file: !3, line: 57, type: !24)
!183 = !DILocation(line: 57, column: 8, scope: !181)
!184 = !DILocalVariable(name: "box", scope: !181, file: !3, line: 58, type: !129)
!185 = !DILocation(line: 58, column: 6, scope: !181)
!186 = !DILocation(line: 59, column: 6, scope: !181)
!187 = !DILocation(line: 59, column: 12, scope: !181)
!188 = !DILocation(line: 59, column: 21, scope: !181)
!189 = !DILocation(line: 59, column: 27, scope: !181)
!190 = !DILocation(line: 59, column: 36, scope: !181)
!191 = !DILocation(line: 59, column: 43, scope: !181)
!192 = !DILocalVariable(name: "shelf", scope: !181, file: !3, line: 60, type: !193)
!193 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Shelf", file: !3, line: 12, size: 32, flags: DIFlagTypePassByValue, elements: !194, identifier: "_ZTS5Shelf")
!194 = !{!195, !196, !200}
!195 = !DIDerivedType(tag: DW_TAG_member, name: "room", scope: !193, file: !3, line: 13, baseType: !13, size: 32)
!196 = !DISubprogram(name: "fits", linkageName: "_ZN5Shelf4fitsE3Boxi", scope: !193, file: !3, line: 14, type: !197, scopeLine: 14, flags: DIFlagPrototyped, spFlags: 0)
!197 = !DISubroutineType(types: !198)
!198 = !{!13, !199, !129, !13}
!199 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !193, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!200 = !DISubprogram(name: "volume", linkageName: "_ZN5Shelf6volumeEi3Box", scope: !193, file: !3, line: 15, type: !201, scopeLine: 15, flags: DIFlagPrototyped | DIFlagStaticMember, spFlags: 0)
!201 = !DISubroutineType(types: !202)
!202 = !{!13, !13, !129}
!203 = !DILocation(line: 60, column: 8, scope: !181)
!204 = !DILocation(line: 61, column: 8, scope: !181)
!205 = !DILocation(line: 61, column: 13, scope: !181)
!206 = !DILocalVariable(name: "counted", scope: !181, file: !3, line: 62, type: !10)
!207 = !DILocation(line: 62, column: 10, scope: !181)
!208 = !DILocalVariable(name: "maker", scope: !181, file: !3, line: 63, type: !33)
!209 = !DILocation(line: 63, column: 8, scope: !181)
!210 = !DILocalVariable(name: "to_maker", scope: !181, file: !3, line: 63, type: !211)
!211 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !33, size: 64)
!212 = !DILocation(line: 63, column: 16, scope: !181)
!213 = !DILocalVariable(name: "row", scope: !181, file: !3, line: 64, type: !43)
!214 = !DILocation(line: 64, column: 6, scope: !181)
!215 = !DILocation(line: 65, column: 6, scope: !181)
!216 = !DILocation(line: 65, column: 12, scope: !181)
!217 = !DILocation(line: 65, column: 21, scope: !181)
!218 = !DILocation(line: 65, column: 28, scope: !181)
!219 = !DILocation(line: 65, column: 38, scope: !181)
!220 = !DILocation(line: 65, column: 34, scope: !181)
!221 = !DILocation(line: 65, column: 46, scope: !181)
!222 = !DILocation(line: 66, column: 2, scope: !181)
!223 = !DILocalVariable(name: "sum", scope: !181, file: !3, line: 67, type: !13)
!224 = !DILocation(line: 67, column: 6, scope: !181)
!225 = !DILocation(line: 67, column: 18, scope: !181)
!226 = !DILocation(line: 67, column: 12, scope: !181)
!227 = !DILocation(line: 67, column: 38, scope: !181)
!228 = !DILocation(line: 67, column: 33, scope: !181)
!229 = !DILocation(line: 67, column: 25, scope: !181)
!230 = !DILocation(line: 67, column: 65, scope: !181)
!231 = !DILocation(line: 67, column: 48, scope: !181)
!232 = !DILocation(line: 67, column: 46, scope: !181)
!233 = !DILocation(line: 67, column: 77, scope: !181)
!234 = !DILocation(line: 67, column: 72, scope: !181)
!235 = !DILocation(line: 67, column: 70, scope: !181)
!236 = !DILocation(line: 68, column: 9, scope: !181)
!237 = !DILocation(line: 68, column: 13, scope: !181)
!238 = !DILocation(line: 68, column: 2, scope: !181)
!239 = !DILocation(line: 69, column: 1, scope: !181)
!240 = distinct !DISubprogram(name: "Price", linkageName: "_ZN5PriceC2Ei", scope: !24, file: !3, line: 3, type: !30, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !29, retainedNodes: !4)
!241 = !DILocalVariable(name: "this", arg: 1, scope: !240, type: !242, flags: DIFlagArtificial | DIFlagObjectPointer)
!242 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !24, size: 64)
!243 = !DILocation(line: 0, scope: !240)
!244 = !DILocalVariable(name: "whole", arg: 2, scope: !240, file: !3, line: 3, type: !13)
!245 = !DILocation(line: 3, column: 12, scope: !240)
!246 = !DILocation(line: 3, column: 36, scope: !247)
!247 = distinct !DILexicalBlock(scope: !240, file: !3, line: 3, column: 19)
!248 = !DILocation(line: 3, column: 34, scope: !247)
!249 = !DILocation(line: 3, column: 42, scope: !247)
!250 = !DILocation(line: 3, column: 21, scope: !247)
!251 = !DILocation(line: 3, column: 28, scope: !247)
!252 = !DILocation(line: 3, column: 48, scope: !240)
!253 = distinct !DISubprogram(name: "Maker", linkageName: "_ZN5MakerC2Ev", scope: !33, file: !3, line: 23, type: !254, scopeLine: 23, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !257, retainedNodes: !4)
!254 = !DISubroutineType(types: !255)
!255 = !{null, !256}
!256 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !33, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!257 = !DISubprogram(name: "Maker", scope: !33, type: !254, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: 0)
!258 = !DILocalVariable(name: "this", arg: 1, scope: !253, type: !211, flags: DIFlagArtificial | DIFlagObjectPointer)
!259 = !DILocation(line: 0, scope: !253)
!260 = !DILocation(line: 23, column: 8, scope: !253)
!261 = distinct !DISubprogram(name: "fits", linkageName: "_ZN5Shelf4fitsE3Boxi", scope: !193, file: !3, line: 14, type: !197, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !196, retainedNodes: !4)
!262 = !DILocalVariable(name: "this", arg: 1, scope: !261, type: !263, flags: DIFlagArtificial | DIFlagObjectPointer)
!263 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !193, size: 64)
!264 = !DILocation(line: 0, scope: !261)
!265 = !DILocalVariable(name: "box", arg: 2, scope: !261, file: !3, line: 14, type: !129)
!266 = !DILocation(line: 14, column: 15, scope: !261)
!267 = !DILocalVariable(name: "count", arg: 3, scope: !261, file: !3, line: 14, type: !13)
!268 = !DILocation(line: 14, column: 24, scope: !261)
!269 = !DILocation(line: 14, column: 40, scope: !261)
!270 = !DILocation(line: 14, column: 47, scope: !261)
!271 = !DILocation(line: 14, column: 60, scope: !261)
!272 = !DILocation(line: 14, column: 78, scope: !261)
!273 = !DILocation(line: 14, column: 72, scope: !261)
!274 = !DILocation(line: 14, column: 68, scope: !261)
!275 = !DILocation(line: 14, column: 53, scope: !261)
!276 = !DILocation(line: 14, column: 45, scope: !261)
!277 = !DILocation(line: 14, column: 33, scope: !261)
!278 = distinct !DISubprogram(name: "volume", linkageName: "_ZN5Shelf6volumeEi3Box", scope: !193, file: !3, line: 15, type: !201, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !200, retainedNodes: !4)
!279 = !DILocalVariable(name: "count", arg: 1, scope: !278, file: !3, line: 15, type: !13)
!280 = !DILocation(line: 15, column: 24, scope: !278)
!281 = !DILocalVariable(name: "box", arg: 2, scope: !278, file: !3, line: 15, type: !129)
!282 = !DILocation(line: 15, column: 35, scope: !278)
!283 = !DILocation(line: 15, column: 49, scope: !278)
!284 = !DILocation(line: 15, column: 61, scope: !278)
!285 = !DILocation(line: 15, column: 55, scope: !278)
!286 = !DILocation(line: 15, column: 75, scope: !278)
!287 = !DILocation(line: 15, column: 69, scope: !278)
!288 = !DILocation(line: 15, column: 42, scope: !278)
!289 = distinct !DISubprogram(name: "Counted", linkageName: "_ZN7CountedC2ERKS_", scope: !10, file: !3, line: 37, type: !19, scopeLine: 37, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !18, retainedNodes: !4)
!290 = !DILocalVariable(name: "this", arg: 1, scope: !289, type: !83, flags: DIFlagArtificial | DIFlagObjectPointer)
!291 = !DILocation(line: 0, scope: !289)
!292 = !DILocalVariable(name: "other", arg: 2, scope: !289, file: !3, line: 37, type: !21)
!293 = !DILocation(line: 37, column: 25, scope: !289)
!294 = !DILocation(line: 37, column: 43, scope: !295)
!295 = distinct !DILexicalBlock(scope: !289, file: !3, line: 37, column: 32)
!296 = !DILocation(line: 37, column: 49, scope: !295)
!297 = !DILocation(line: 37, column: 56, scope: !295)
!298 = !DILocation(line: 37, column: 34, scope: !295)
!299 = !DILocation(line: 37, column: 41, scope: !295)
!300 = !DILocation(line: 37, column: 61, scope: !289)
!301 = distinct !DISubprogram(name: "~Counted", linkageName: "_ZN7CountedD2Ev", scope: !10, file: !3, line: 38, type: !15, scopeLine: 38, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !23, retainedNodes: !4)
!302 = !DILocalVariable(name: "this", arg: 1, scope: !301, type: !83, flags: DIFlagArtificial | DIFlagObjectPointer)
!303 = !DILocation(line: 0, scope: !301)
!304 = !DILocation(line: 38, column: 24, scope: !305)
!305 = distinct !DILexicalBlock(scope: !301, file: !3, line: 38, column: 13)
!306 = !DILocation(line: 38, column: 28, scope: !301)
!307 = distinct !DISubprogram(name: "memcpy", scope: !3, file: !3, line: 71, type: !308, scopeLine: 72, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!308 = !DISubroutineType(types: !309)
!309 = !{!310, !310, !311, !313}
!310 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!311 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !312, size: 64)
!312 = !DIDerivedType(tag: DW_TAG_const_type, baseType: null)
!313 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!314 = !DILocalVariable(name: "to", arg: 1, scope: !307, file: !3, line: 71, type: !310)
!315 = !DILocation(line: 71, column: 31, scope: !307)
!316 = !DILocalVariable(name: "from", arg: 2, scope: !307, file: !3, line: 71, type: !311)
!317 = !DILocation(line: 71, column: 47, scope: !307)
!318 = !DILocalVariable(name: "size", arg: 3, scope: !307, file: !3, line: 71, type: !313)
!319 = !DILocation(line: 71, column: 67, scope: !307)
!320 = !DILocalVariable(name: "i", scope: !321, file: !3, line: 73, type: !313)
!321 = distinct !DILexicalBlock(scope: !307, file: !3, line: 73, column: 2)
!322 = !DILocation(line: 73, column: 21, scope: !321)
!323 = !DILocation(line: 73, column: 7, scope: !321)
!324 = !DILocation(line: 73, column: 28, scope: !325)
!325 = distinct !DILexicalBlock(scope: !321, file: !3, line: 73, column: 2)
!326 = !DILocation(line: 73, column: 32, scope: !325)
!327 = !DILocation(line: 73, column: 30, scope: !325)
!328 = !DILocation(line: 73, column: 2, scope: !321)
!329 = !DILocation(line: 74, column: 38, scope: !325)
!330 = !DILocation(line: 74, column: 44, scope: !325)
!331 = !DILocation(line: 74, column: 22, scope: !325)
!332 = !DILocation(line: 74, column: 13, scope: !325)
!333 = !DILocation(line: 74, column: 17, scope: !325)
!334 = !DILocation(line: 74, column: 3, scope: !325)
!335 = !DILocation(line: 74, column: 20, scope: !325)
!336 = !DILocation(line: 73, column: 39, scope: !325)
!337 = !DILocation(line: 73, column: 2, scope: !325)
!338 = distinct !{!338, !328, !339, !340}
!339 = !DILocation(line: 74, column: 45, scope: !321)
!340 = !{!"llvm.loop.mustprogress"}
!341 = !DILocation(line: 75, column: 9, scope: !307)
!342 = !DILocation(line: 75, column: 2, scope: !307)
!343 = distinct !DISubprogram(name: "make", linkageName: "_ZNK5Maker4makeEv", scope: !33, file: !3, line: 24, type: !41, scopeLine: 25, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !40, retainedNodes: !4)
!344 = !DILocalVariable(name: "this", arg: 1, scope: !343, type: !345, flags: DIFlagArtificial | DIFlagObjectPointer)
!345 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !54, size: 64)
!346 = !DILocation(line: 0, scope: !343)
!347 = !DILocalVariable(name: "row", scope: !343, file: !3, line: 26, type: !43)
!348 = !DILocation(line: 26, column: 7, scope: !343)
!349 = !DILocation(line: 27, column: 7, scope: !343)
!350 = !DILocation(line: 27, column: 13, scope: !343)
!351 = !DILocation(line: 28, column: 3, scope: !343)
