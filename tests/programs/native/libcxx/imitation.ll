; ModuleID = 'imitation.cpp'
source_filename = "imitation.cpp"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%"struct.std::__1::basic_string" = type { %"struct.std::__1::__compressed_pair" }
%"struct.std::__1::__compressed_pair" = type { %"struct.std::__1::holder" }
%"struct.std::__1::holder" = type { %"struct.std::__1::basic_string<char>::Forms" }
%"struct.std::__1::basic_string<char>::Forms" = type { %union.anon }
%union.anon = type { %"struct.std::__1::basic_string<char>::Long" }
%"struct.std::__1::basic_string<char>::Long" = type { i64, i64, i8* }
%struct.Item = type { i64, i32 }
%"struct.std::__1::vector" = type { %struct.Item*, %struct.Item*, %"struct.std::__1::__compressed_pair.0" }
%"struct.std::__1::__compressed_pair.0" = type { %"struct.std::__1::holder.1" }
%"struct.std::__1::holder.1" = type { %struct.Item* }
%"struct.std::__1::list" = type { %"struct.std::__1::Links", %"struct.std::__1::__compressed_pair.3" }
%"struct.std::__1::Links" = type { %"struct.std::__1::Links"*, %"struct.std::__1::Links"* }
%"struct.std::__1::__compressed_pair.3" = type { %"struct.std::__1::holder.4" }
%"struct.std::__1::holder.4" = type { i64 }
%"struct.std::__1::set" = type { %"struct.std::__1::Tree" }
%"struct.std::__1::Tree" = type { %"struct.std::__1::Top"*, %"struct.std::__1::__compressed_pair.6", %"struct.std::__1::__compressed_pair.9" }
%"struct.std::__1::Top" = type { %"struct.std::__1::Top"* }
%"struct.std::__1::__compressed_pair.6" = type { %"struct.std::__1::holder.7" }
%"struct.std::__1::holder.7" = type { %"struct.std::__1::Top" }
%"struct.std::__1::__compressed_pair.9" = type { %"struct.std::__1::holder.4" }
%"struct.std::__1::map" = type { %"struct.std::__1::Tree.10" }
%"struct.std::__1::Tree.10" = type { %"struct.std::__1::Top"*, %"struct.std::__1::__compressed_pair.11", %"struct.std::__1::__compressed_pair.13" }
%"struct.std::__1::__compressed_pair.11" = type { %"struct.std::__1::holder.7" }
%"struct.std::__1::__compressed_pair.13" = type { %"struct.std::__1::holder.4" }
%"struct.std::__1::Counts" = type { i8*, i64, i64 }
%"struct.std::__1::shared_ptr" = type { %struct.Item*, %"struct.std::__1::Counts"* }
%"struct.std::__1::basic_string<char>::Short" = type { i8, [23 x i8] }
%"struct.std::__1::ListNode" = type { %"struct.std::__1::Links", %struct.Item }
%"struct.std::__1::pair" = type { i32, i64 }
%"struct.std::__1::TreeNode" = type { %"struct.std::__1::Branch.base", i16, [4 x i8] }
%"struct.std::__1::Branch.base" = type <{ %"struct.std::__1::Top", %"struct.std::__1::Top"*, %"struct.std::__1::Top"*, i8 }>
%"struct.std::__1::Branch" = type <{ %"struct.std::__1::Top", %"struct.std::__1::Top"*, %"struct.std::__1::Top"*, i8, [7 x i8] }>
%"struct.std::__1::TreeNode.15" = type { %"struct.std::__1::Branch.base", %"struct.std::__1::pair" }

$_Z6appendI4ItemEPT_PNSt3__14listIS1_EE = comdat any

$_Z6appendIsEPT_PNSt3__14TreeIS0_EE = comdat any

$_Z6appendINSt3__14pairIilEEEPT_PNS0_4TreeIS3_EE = comdat any

@pool = global [8 x [512 x i64]] zeroinitializer, align 8, !dbg !0
@used = global i64 0, align 8, !dbg !16
@brief = global %"struct.std::__1::basic_string" zeroinitializer, align 8, !dbg !19
@longer = global %"struct.std::__1::basic_string" zeroinitializer, align 8, !dbg !64
@storage = global [3 x %struct.Item] zeroinitializer, align 8, !dbg !66
@items = global %"struct.std::__1::vector" zeroinitializer, align 8, !dbg !76
@chain = global %"struct.std::__1::list" zeroinitializer, align 8, !dbg !98
@shorts = global %"struct.std::__1::set" zeroinitializer, align 8, !dbg !123
@squares = global %"struct.std::__1::map" zeroinitializer, align 8, !dbg !160
@counts = global %"struct.std::__1::Counts" zeroinitializer, align 8, !dbg !200
@shared = global %"struct.std::__1::shared_ptr" zeroinitializer, align 8, !dbg !208
@.str = private unnamed_addr constant [27 x i8] c"abcdefghijklmnopqrstuvwxyz\00", align 1

; Function Attrs: mustprogress noinline nounwind optnone
define void @_Z4fillP4Itemi(%struct.Item* %0, i32 signext %1) #0 !dbg !227 {
  %3 = alloca %struct.Item*, align 8
  %4 = alloca i32, align 4
  store %struct.Item* %0, %struct.Item** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.Item** %3, metadata !230, metadata !DIExpression()), !dbg !231
  store i32 %1, i32* %4, align 4
  call void @llvm.dbg.declare(metadata i32* %4, metadata !232, metadata !DIExpression()), !dbg !233
  %5 = load i32, i32* %4, align 4, !dbg !234
  %6 = mul nsw i32 10, %5, !dbg !235
  %7 = sext i32 %6 to i64, !dbg !236
  %8 = load %struct.Item*, %struct.Item** %3, align 8, !dbg !237
  %9 = getelementptr inbounds %struct.Item, %struct.Item* %8, i32 0, i32 0, !dbg !238
  store i64 %7, i64* %9, align 8, !dbg !239
  %10 = load i32, i32* %4, align 4, !dbg !240
  %11 = load %struct.Item*, %struct.Item** %3, align 8, !dbg !241
  %12 = getelementptr inbounds %struct.Item, %struct.Item* %11, i32 0, i32 1, !dbg !242
  store i32 %10, i32* %12, align 8, !dbg !243
  ret void, !dbg !244
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: mustprogress noinline nounwind optnone
define void @_Z4fillPNSt3__112basic_stringIcEES2_PKc(%"struct.std::__1::basic_string"* %0, %"struct.std::__1::basic_string"* %1, i8* %2) #0 !dbg !245 {
  %4 = alloca %"struct.std::__1::basic_string"*, align 8
  %5 = alloca %"struct.std::__1::basic_string"*, align 8
  %6 = alloca i8*, align 8
  store %"struct.std::__1::basic_string"* %0, %"struct.std::__1::basic_string"** %4, align 8
  call void @llvm.dbg.declare(metadata %"struct.std::__1::basic_string"** %4, metadata !249, metadata !DIExpression()), !dbg !250
  store %"struct.std::__1::basic_string"* %1, %"struct.std::__1::basic_string"** %5, align 8
  call void @llvm.dbg.declare(metadata %"struct.std::__1::basic_string"** %5, metadata !251, metadata !DIExpression()), !dbg !252
  store i8* %2, i8** %6, align 8
  call void @llvm.dbg.declare(metadata i8** %6, metadata !253, metadata !DIExpression()), !dbg !254
  %7 = load %"struct.std::__1::basic_string"*, %"struct.std::__1::basic_string"** %4, align 8, !dbg !255
  %8 = getelementptr inbounds %"struct.std::__1::basic_string", %"struct.std::__1::basic_string"* %7, i32 0, i32 0, !dbg !256
  %9 = bitcast %"struct.std::__1::__compressed_pair"* %8 to %"struct.std::__1::holder"*, !dbg !255
  %10 = getelementptr inbounds %"struct.std::__1::holder", %"struct.std::__1::holder"* %9, i32 0, i32 0, !dbg !257
  %11 = getelementptr inbounds %"struct.std::__1::basic_string<char>::Forms", %"struct.std::__1::basic_string<char>::Forms"* %10, i32 0, i32 0, !dbg !258
  %12 = bitcast %union.anon* %11 to %"struct.std::__1::basic_string<char>::Short"*, !dbg !258
  %13 = getelementptr inbounds %"struct.std::__1::basic_string<char>::Short", %"struct.std::__1::basic_string<char>::Short"* %12, i32 0, i32 0, !dbg !259
  store i8 4, i8* %13, align 8, !dbg !260
  %14 = load %"struct.std::__1::basic_string"*, %"struct.std::__1::basic_string"** %4, align 8, !dbg !261
  %15 = getelementptr inbounds %"struct.std::__1::basic_string", %"struct.std::__1::basic_string"* %14, i32 0, i32 0, !dbg !262
  %16 = bitcast %"struct.std::__1::__compressed_pair"* %15 to %"struct.std::__1::holder"*, !dbg !261
  %17 = getelementptr inbounds %"struct.std::__1::holder", %"struct.std::__1::holder"* %16, i32 0, i32 0, !dbg !263
  %18 = getelementptr inbounds %"struct.std::__1::basic_string<char>::Forms", %"struct.std::__1::basic_string<char>::Forms"* %17, i32 0, i32 0, !dbg !264
  %19 = bitcast %union.anon* %18 to %"struct.std::__1::basic_string<char>::Short"*, !dbg !264
  %20 = getelementptr inbounds %"struct.std::__1::basic_string<char>::Short", %"struct.std::__1::basic_string<char>::Short"* %19, i32 0, i32 1, !dbg !265
  %21 = getelementptr inbounds [23 x i8], [23 x i8]* %20, i64 0, i64 0, !dbg !261
  store i8 104, i8* %21, align 1, !dbg !266
  %22 = load %"struct.std::__1::basic_string"*, %"struct.std::__1::basic_string"** %4, align 8, !dbg !267
  %23 = getelementptr inbounds %"struct.std::__1::basic_string", %"struct.std::__1::basic_string"* %22, i32 0, i32 0, !dbg !268
  %24 = bitcast %"struct.std::__1::__compressed_pair"* %23 to %"struct.std::__1::holder"*, !dbg !267
  %25 = getelementptr inbounds %"struct.std::__1::holder", %"struct.std::__1::holder"* %24, i32 0, i32 0, !dbg !269
  %26 = getelementptr inbounds %"struct.std::__1::basic_string<char>::Forms", %"struct.std::__1::basic_string<char>::Forms"* %25, i32 0, i32 0, !dbg !270
  %27 = bitcast %union.anon* %26 to %"struct.std::__1::basic_string<char>::Short"*, !dbg !270
  %28 = getelementptr inbounds %"struct.std::__1::basic_string<char>::Short", %"struct.std::__1::basic_string<char>::Short"* %27, i32 0, i32 1, !dbg !271
  %29 = getelementptr inbounds [23 x i8], [23 x i8]* %28, i64 0, i64 1, !dbg !267
  store i8 105, i8* %29, align 1, !dbg !272
  %30 = load %"struct.std::__1::basic_string"*, %"struct.std::__1::basic_string"** %4, align 8, !dbg !273
  %31 = getelementptr inbounds %"struct.std::__1::basic_string", %"struct.std::__1::basic_string"* %30, i32 0, i32 0, !dbg !274
  %32 = bitcast %"struct.std::__1::__compressed_pair"* %31 to %"struct.std::__1::holder"*, !dbg !273
  %33 = getelementptr inbounds %"struct.std::__1::holder", %"struct.std::__1::holder"* %32, i32 0, i32 0, !dbg !275
  %34 = getelementptr inbounds %"struct.std::__1::basic_string<char>::Forms", %"struct.std::__1::basic_string<char>::Forms"* %33, i32 0, i32 0, !dbg !276
  %35 = bitcast %union.anon* %34 to %"struct.std::__1::basic_string<char>::Short"*, !dbg !276
  %36 = getelementptr inbounds %"struct.std::__1::basic_string<char>::Short", %"struct.std::__1::basic_string<char>::Short"* %35, i32 0, i32 1, !dbg !277
  %37 = getelementptr inbounds [23 x i8], [23 x i8]* %36, i64 0, i64 0, !dbg !273
  store i8 112, i8* %37, align 1, !dbg !278
  %38 = load %"struct.std::__1::basic_string"*, %"struct.std::__1::basic_string"** %5, align 8, !dbg !279
  %39 = getelementptr inbounds %"struct.std::__1::basic_string", %"struct.std::__1::basic_string"* %38, i32 0, i32 0, !dbg !280
  %40 = bitcast %"struct.std::__1::__compressed_pair"* %39 to %"struct.std::__1::holder"*, !dbg !279
  %41 = getelementptr inbounds %"struct.std::__1::holder", %"struct.std::__1::holder"* %40, i32 0, i32 0, !dbg !281
  %42 = getelementptr inbounds %"struct.std::__1::basic_string<char>::Forms", %"struct.std::__1::basic_string<char>::Forms"* %41, i32 0, i32 0, !dbg !282
  %43 = bitcast %union.anon* %42 to %"struct.std::__1::basic_string<char>::Long"*, !dbg !282
  %44 = getelementptr inbounds %"struct.std::__1::basic_string<char>::Long", %"struct.std::__1::basic_string<char>::Long"* %43, i32 0, i32 0, !dbg !283
  store i64 33, i64* %44, align 8, !dbg !284
  %45 = load %"struct.std::__1::basic_string"*, %"struct.std::__1::basic_string"** %5, align 8, !dbg !285
  %46 = getelementptr inbounds %"struct.std::__1::basic_string", %"struct.std::__1::basic_string"* %45, i32 0, i32 0, !dbg !286
  %47 = bitcast %"struct.std::__1::__compressed_pair"* %46 to %"struct.std::__1::holder"*, !dbg !285
  %48 = getelementptr inbounds %"struct.std::__1::holder", %"struct.std::__1::holder"* %47, i32 0, i32 0, !dbg !287
  %49 = getelementptr inbounds %"struct.std::__1::basic_string<char>::Forms", %"struct.std::__1::basic_string<char>::Forms"* %48, i32 0, i32 0, !dbg !288
  %50 = bitcast %union.anon* %49 to %"struct.std::__1::basic_string<char>::Long"*, !dbg !288
  %51 = getelementptr inbounds %"struct.std::__1::basic_string<char>::Long", %"struct.std::__1::basic_string<char>::Long"* %50, i32 0, i32 1, !dbg !289
  store i64 25, i64* %51, align 8, !dbg !290
  %52 = load i8*, i8** %6, align 8, !dbg !291
  %53 = load %"struct.std::__1::basic_string"*, %"struct.std::__1::basic_string"** %5, align 8, !dbg !292
  %54 = getelementptr inbounds %"struct.std::__1::basic_string", %"struct.std::__1::basic_string"* %53, i32 0, i32 0, !dbg !293
  %55 = bitcast %"struct.std::__1::__compressed_pair"* %54 to %"struct.std::__1::holder"*, !dbg !292
  %56 = getelementptr inbounds %"struct.std::__1::holder", %"struct.std::__1::holder"* %55, i32 0, i32 0, !dbg !294
  %57 = getelementptr inbounds %"struct.std::__1::basic_string<char>::Forms", %"struct.std::__1::basic_string<char>::Forms"* %56, i32 0, i32 0, !dbg !295
  %58 = bitcast %union.anon* %57 to %"struct.std::__1::basic_string<char>::Long"*, !dbg !295
  %59 = getelementptr inbounds %"struct.std::__1::basic_string<char>::Long", %"struct.std::__1::basic_string<char>::Long"* %58, i32 0, i32 2, !dbg !296
  store i8* %52, i8** %59, align 8, !dbg !297
  ret void, !dbg !298
}

; Function Attrs: mustprogress noinline nounwind optnone
define void @_Z4fillPNSt3__16vectorI4ItemEEPS1_(%"struct.std::__1::vector"* %0, %struct.Item* %1) #0 !dbg !299 {
  %3 = alloca %"struct.std::__1::vector"*, align 8
  %4 = alloca %struct.Item*, align 8
  store %"struct.std::__1::vector"* %0, %"struct.std::__1::vector"** %3, align 8
  call void @llvm.dbg.declare(metadata %"struct.std::__1::vector"** %3, metadata !303, metadata !DIExpression()), !dbg !304
  store %struct.Item* %1, %struct.Item** %4, align 8
  call void @llvm.dbg.declare(metadata %struct.Item** %4, metadata !305, metadata !DIExpression()), !dbg !306
  %5 = load %struct.Item*, %struct.Item** %4, align 8, !dbg !307
  %6 = load %"struct.std::__1::vector"*, %"struct.std::__1::vector"** %3, align 8, !dbg !308
  %7 = getelementptr inbounds %"struct.std::__1::vector", %"struct.std::__1::vector"* %6, i32 0, i32 1, !dbg !309
  store %struct.Item* %5, %struct.Item** %7, align 8, !dbg !310
  %8 = load %"struct.std::__1::vector"*, %"struct.std::__1::vector"** %3, align 8, !dbg !311
  %9 = getelementptr inbounds %"struct.std::__1::vector", %"struct.std::__1::vector"* %8, i32 0, i32 0, !dbg !312
  store %struct.Item* %5, %struct.Item** %9, align 8, !dbg !313
  %10 = load %struct.Item*, %struct.Item** %4, align 8, !dbg !314
  %11 = getelementptr inbounds %struct.Item, %struct.Item* %10, i64 3, !dbg !315
  %12 = load %"struct.std::__1::vector"*, %"struct.std::__1::vector"** %3, align 8, !dbg !316
  %13 = getelementptr inbounds %"struct.std::__1::vector", %"struct.std::__1::vector"* %12, i32 0, i32 2, !dbg !317
  %14 = bitcast %"struct.std::__1::__compressed_pair.0"* %13 to %"struct.std::__1::holder.1"*, !dbg !316
  %15 = getelementptr inbounds %"struct.std::__1::holder.1", %"struct.std::__1::holder.1"* %14, i32 0, i32 0, !dbg !318
  store %struct.Item* %11, %struct.Item** %15, align 8, !dbg !319
  %16 = load %"struct.std::__1::vector"*, %"struct.std::__1::vector"** %3, align 8, !dbg !320
  %17 = getelementptr inbounds %"struct.std::__1::vector", %"struct.std::__1::vector"* %16, i32 0, i32 1, !dbg !321
  %18 = load %struct.Item*, %struct.Item** %17, align 8, !dbg !322
  %19 = getelementptr inbounds %struct.Item, %struct.Item* %18, i32 1, !dbg !322
  store %struct.Item* %19, %struct.Item** %17, align 8, !dbg !322
  call void @_Z4fillP4Itemi(%struct.Item* %18, i32 signext 1) #3, !dbg !323
  %20 = load %"struct.std::__1::vector"*, %"struct.std::__1::vector"** %3, align 8, !dbg !324
  %21 = getelementptr inbounds %"struct.std::__1::vector", %"struct.std::__1::vector"* %20, i32 0, i32 1, !dbg !325
  %22 = load %struct.Item*, %struct.Item** %21, align 8, !dbg !326
  %23 = getelementptr inbounds %struct.Item, %struct.Item* %22, i32 1, !dbg !326
  store %struct.Item* %23, %struct.Item** %21, align 8, !dbg !326
  call void @_Z4fillP4Itemi(%struct.Item* %22, i32 signext 2) #3, !dbg !327
  ret void, !dbg !328
}

; Function Attrs: mustprogress noinline nounwind optnone
define void @_Z4fillPNSt3__14listI4ItemEE(%"struct.std::__1::list"* %0) #0 !dbg !329 {
  %2 = alloca %"struct.std::__1::list"*, align 8
  store %"struct.std::__1::list"* %0, %"struct.std::__1::list"** %2, align 8
  call void @llvm.dbg.declare(metadata %"struct.std::__1::list"** %2, metadata !333, metadata !DIExpression()), !dbg !334
  %3 = load %"struct.std::__1::list"*, %"struct.std::__1::list"** %2, align 8, !dbg !335
  %4 = getelementptr inbounds %"struct.std::__1::list", %"struct.std::__1::list"* %3, i32 0, i32 0, !dbg !336
  %5 = load %"struct.std::__1::list"*, %"struct.std::__1::list"** %2, align 8, !dbg !337
  %6 = getelementptr inbounds %"struct.std::__1::list", %"struct.std::__1::list"* %5, i32 0, i32 0, !dbg !338
  %7 = getelementptr inbounds %"struct.std::__1::Links", %"struct.std::__1::Links"* %6, i32 0, i32 1, !dbg !339
  store %"struct.std::__1::Links"* %4, %"struct.std::__1::Links"** %7, align 8, !dbg !340
  %8 = load %"struct.std::__1::list"*, %"struct.std::__1::list"** %2, align 8, !dbg !341
  %9 = getelementptr inbounds %"struct.std::__1::list", %"struct.std::__1::list"* %8, i32 0, i32 0, !dbg !342
  %10 = getelementptr inbounds %"struct.std::__1::Links", %"struct.std::__1::Links"* %9, i32 0, i32 0, !dbg !343
  store %"struct.std::__1::Links"* %4, %"struct.std::__1::Links"** %10, align 8, !dbg !344
  %11 = load %"struct.std::__1::list"*, %"struct.std::__1::list"** %2, align 8, !dbg !345
  %12 = call %struct.Item* @_Z6appendI4ItemEPT_PNSt3__14listIS1_EE(%"struct.std::__1::list"* %11) #3, !dbg !346
  call void @_Z4fillP4Itemi(%struct.Item* %12, i32 signext 3) #3, !dbg !347
  %13 = load %"struct.std::__1::list"*, %"struct.std::__1::list"** %2, align 8, !dbg !348
  %14 = call %struct.Item* @_Z6appendI4ItemEPT_PNSt3__14listIS1_EE(%"struct.std::__1::list"* %13) #3, !dbg !349
  call void @_Z4fillP4Itemi(%struct.Item* %14, i32 signext 4) #3, !dbg !350
  ret void, !dbg !351
}

; Function Attrs: mustprogress noinline nounwind optnone
define linkonce_odr %struct.Item* @_Z6appendI4ItemEPT_PNSt3__14listIS1_EE(%"struct.std::__1::list"* %0) #0 comdat !dbg !352 {
  %2 = alloca %"struct.std::__1::list"*, align 8
  %3 = alloca %"struct.std::__1::ListNode"*, align 8
  store %"struct.std::__1::list"* %0, %"struct.std::__1::list"** %2, align 8
  call void @llvm.dbg.declare(metadata %"struct.std::__1::list"** %2, metadata !355, metadata !DIExpression()), !dbg !356
  call void @llvm.dbg.declare(metadata %"struct.std::__1::ListNode"** %3, metadata !357, metadata !DIExpression()), !dbg !358
  %4 = load i64, i64* @used, align 8, !dbg !359
  %5 = add nsw i64 %4, 1, !dbg !359
  store i64 %5, i64* @used, align 8, !dbg !359
  %6 = getelementptr inbounds [8 x [512 x i64]], [8 x [512 x i64]]* @pool, i64 0, i64 %4, !dbg !360
  %7 = getelementptr inbounds [512 x i64], [512 x i64]* %6, i64 0, i64 0, !dbg !360
  %8 = bitcast i64* %7 to %"struct.std::__1::ListNode"*, !dbg !361
  store %"struct.std::__1::ListNode"* %8, %"struct.std::__1::ListNode"** %3, align 8, !dbg !358
  %9 = load %"struct.std::__1::list"*, %"struct.std::__1::list"** %2, align 8, !dbg !362
  %10 = getelementptr inbounds %"struct.std::__1::list", %"struct.std::__1::list"* %9, i32 0, i32 0, !dbg !363
  %11 = load %"struct.std::__1::ListNode"*, %"struct.std::__1::ListNode"** %3, align 8, !dbg !364
  %12 = bitcast %"struct.std::__1::ListNode"* %11 to %"struct.std::__1::Links"*, !dbg !365
  %13 = getelementptr inbounds %"struct.std::__1::Links", %"struct.std::__1::Links"* %12, i32 0, i32 1, !dbg !365
  store %"struct.std::__1::Links"* %10, %"struct.std::__1::Links"** %13, align 8, !dbg !366
  %14 = load %"struct.std::__1::list"*, %"struct.std::__1::list"** %2, align 8, !dbg !367
  %15 = getelementptr inbounds %"struct.std::__1::list", %"struct.std::__1::list"* %14, i32 0, i32 0, !dbg !368
  %16 = getelementptr inbounds %"struct.std::__1::Links", %"struct.std::__1::Links"* %15, i32 0, i32 0, !dbg !369
  %17 = load %"struct.std::__1::Links"*, %"struct.std::__1::Links"** %16, align 8, !dbg !369
  %18 = load %"struct.std::__1::ListNode"*, %"struct.std::__1::ListNode"** %3, align 8, !dbg !370
  %19 = bitcast %"struct.std::__1::ListNode"* %18 to %"struct.std::__1::Links"*, !dbg !371
  %20 = getelementptr inbounds %"struct.std::__1::Links", %"struct.std::__1::Links"* %19, i32 0, i32 0, !dbg !371
  store %"struct.std::__1::Links"* %17, %"struct.std::__1::Links"** %20, align 8, !dbg !372
  %21 = load %"struct.std::__1::ListNode"*, %"struct.std::__1::ListNode"** %3, align 8, !dbg !373
  %22 = bitcast %"struct.std::__1::ListNode"* %21 to %"struct.std::__1::Links"*, !dbg !373
  %23 = load %"struct.std::__1::ListNode"*, %"struct.std::__1::ListNode"** %3, align 8, !dbg !374
  %24 = bitcast %"struct.std::__1::ListNode"* %23 to %"struct.std::__1::Links"*, !dbg !375
  %25 = getelementptr inbounds %"struct.std::__1::Links", %"struct.std::__1::Links"* %24, i32 0, i32 0, !dbg !375
  %26 = load %"struct.std::__1::Links"*, %"struct.std::__1::Links"** %25, align 8, !dbg !375
  %27 = getelementptr inbounds %"struct.std::__1::Links", %"struct.std::__1::Links"* %26, i32 0, i32 1, !dbg !376
  store %"struct.std::__1::Links"* %22, %"struct.std::__1::Links"** %27, align 8, !dbg !377
  %28 = load %"struct.std::__1::ListNode"*, %"struct.std::__1::ListNode"** %3, align 8, !dbg !378
  %29 = bitcast %"struct.std::__1::ListNode"* %28 to %"struct.std::__1::Links"*, !dbg !378
  %30 = load %"struct.std::__1::list"*, %"struct.std::__1::list"** %2, align 8, !dbg !379
  %31 = getelementptr inbounds %"struct.std::__1::list", %"struct.std::__1::list"* %30, i32 0, i32 0, !dbg !380
  %32 = getelementptr inbounds %"struct.std::__1::Links", %"struct.std::__1::Links"* %31, i32 0, i32 0, !dbg !381
  store %"struct.std::__1::Links"* %29, %"struct.std::__1::Links"** %32, align 8, !dbg !382
  %33 = load %"struct.std::__1::list"*, %"struct.std::__1::list"** %2, align 8, !dbg !383
  %34 = getelementptr inbounds %"struct.std::__1::list", %"struct.std::__1::list"* %33, i32 0, i32 1, !dbg !384
  %35 = bitcast %"struct.std::__1::__compressed_pair.3"* %34 to %"struct.std::__1::holder.4"*, !dbg !383
  %36 = getelementptr inbounds %"struct.std::__1::holder.4", %"struct.std::__1::holder.4"* %35, i32 0, i32 0, !dbg !385
  %37 = load i64, i64* %36, align 8, !dbg !386
  %38 = add i64 %37, 1, !dbg !386
  store i64 %38, i64* %36, align 8, !dbg !386
  %39 = load %"struct.std::__1::ListNode"*, %"struct.std::__1::ListNode"** %3, align 8, !dbg !387
  %40 = getelementptr inbounds %"struct.std::__1::ListNode", %"struct.std::__1::ListNode"* %39, i32 0, i32 1, !dbg !388
  ret %struct.Item* %40, !dbg !389
}

; Function Attrs: mustprogress noinline nounwind optnone
define void @_Z4fillPNSt3__13setIsEEPNS_3mapIilNS_4lessIiEENS_9allocatorINS_4pairIilEEEEEE(%"struct.std::__1::set"* %0, %"struct.std::__1::map"* %1) #0 !dbg !390 {
  %3 = alloca %"struct.std::__1::set"*, align 8
  %4 = alloca %"struct.std::__1::map"*, align 8
  %5 = alloca i32, align 4
  %6 = alloca %"struct.std::__1::pair"*, align 8
  store %"struct.std::__1::set"* %0, %"struct.std::__1::set"** %3, align 8
  call void @llvm.dbg.declare(metadata %"struct.std::__1::set"** %3, metadata !395, metadata !DIExpression()), !dbg !396
  store %"struct.std::__1::map"* %1, %"struct.std::__1::map"** %4, align 8
  call void @llvm.dbg.declare(metadata %"struct.std::__1::map"** %4, metadata !397, metadata !DIExpression()), !dbg !398
  call void @llvm.dbg.declare(metadata i32* %5, metadata !399, metadata !DIExpression()), !dbg !401
  store i32 2, i32* %5, align 4, !dbg !401
  br label %7, !dbg !402

7:                                                ; preds = %28, %2
  %8 = load i32, i32* %5, align 4, !dbg !403
  %9 = icmp sle i32 %8, 4, !dbg !405
  br i1 %9, label %10, label %31, !dbg !406

10:                                               ; preds = %7
  %11 = load i32, i32* %5, align 4, !dbg !407
  %12 = trunc i32 %11 to i16, !dbg !407
  %13 = load %"struct.std::__1::set"*, %"struct.std::__1::set"** %3, align 8, !dbg !409
  %14 = getelementptr inbounds %"struct.std::__1::set", %"struct.std::__1::set"* %13, i32 0, i32 0, !dbg !410
  %15 = call i16* @_Z6appendIsEPT_PNSt3__14TreeIS0_EE(%"struct.std::__1::Tree"* %14) #3, !dbg !411
  store i16 %12, i16* %15, align 2, !dbg !412
  call void @llvm.dbg.declare(metadata %"struct.std::__1::pair"** %6, metadata !413, metadata !DIExpression()), !dbg !415
  %16 = load %"struct.std::__1::map"*, %"struct.std::__1::map"** %4, align 8, !dbg !416
  %17 = getelementptr inbounds %"struct.std::__1::map", %"struct.std::__1::map"* %16, i32 0, i32 0, !dbg !417
  %18 = call %"struct.std::__1::pair"* @_Z6appendINSt3__14pairIilEEEPT_PNS0_4TreeIS3_EE(%"struct.std::__1::Tree.10"* %17) #3, !dbg !418
  store %"struct.std::__1::pair"* %18, %"struct.std::__1::pair"** %6, align 8, !dbg !415
  %19 = load i32, i32* %5, align 4, !dbg !419
  %20 = load %"struct.std::__1::pair"*, %"struct.std::__1::pair"** %6, align 8, !dbg !420
  %21 = getelementptr inbounds %"struct.std::__1::pair", %"struct.std::__1::pair"* %20, i32 0, i32 0, !dbg !421
  store i32 %19, i32* %21, align 8, !dbg !422
  %22 = load i32, i32* %5, align 4, !dbg !423
  %23 = load i32, i32* %5, align 4, !dbg !424
  %24 = mul nsw i32 %22, %23, !dbg !425
  %25 = sext i32 %24 to i64, !dbg !423
  %26 = load %"struct.std::__1::pair"*, %"struct.std::__1::pair"** %6, align 8, !dbg !426
  %27 = getelementptr inbounds %"struct.std::__1::pair", %"struct.std::__1::pair"* %26, i32 0, i32 1, !dbg !427
  store i64 %25, i64* %27, align 8, !dbg !428
  br label %28, !dbg !429

28:                                               ; preds = %10
  %29 = load i32, i32* %5, align 4, !dbg !430
  %30 = add nsw i32 %29, 1, !dbg !430
  store i32 %30, i32* %5, align 4, !dbg !430
  br label %7, !dbg !431, !llvm.loop !432

31:                                               ; preds = %7
  ret void, !dbg !435
}

; Function Attrs: mustprogress noinline nounwind optnone
define linkonce_odr i16* @_Z6appendIsEPT_PNSt3__14TreeIS0_EE(%"struct.std::__1::Tree"* %0) #0 comdat !dbg !436 {
  %2 = alloca %"struct.std::__1::Tree"*, align 8
  %3 = alloca %"struct.std::__1::TreeNode"*, align 8
  %4 = alloca %"struct.std::__1::Top"*, align 8
  store %"struct.std::__1::Tree"* %0, %"struct.std::__1::Tree"** %2, align 8
  call void @llvm.dbg.declare(metadata %"struct.std::__1::Tree"** %2, metadata !441, metadata !DIExpression()), !dbg !442
  call void @llvm.dbg.declare(metadata %"struct.std::__1::TreeNode"** %3, metadata !443, metadata !DIExpression()), !dbg !444
  %5 = load i64, i64* @used, align 8, !dbg !445
  %6 = add nsw i64 %5, 1, !dbg !445
  store i64 %6, i64* @used, align 8, !dbg !445
  %7 = getelementptr inbounds [8 x [512 x i64]], [8 x [512 x i64]]* @pool, i64 0, i64 %5, !dbg !446
  %8 = getelementptr inbounds [512 x i64], [512 x i64]* %7, i64 0, i64 0, !dbg !446
  %9 = bitcast i64* %8 to %"struct.std::__1::TreeNode"*, !dbg !447
  store %"struct.std::__1::TreeNode"* %9, %"struct.std::__1::TreeNode"** %3, align 8, !dbg !444
  call void @llvm.dbg.declare(metadata %"struct.std::__1::Top"** %4, metadata !448, metadata !DIExpression()), !dbg !449
  %10 = load %"struct.std::__1::Tree"*, %"struct.std::__1::Tree"** %2, align 8, !dbg !450
  %11 = getelementptr inbounds %"struct.std::__1::Tree", %"struct.std::__1::Tree"* %10, i32 0, i32 1, !dbg !451
  %12 = bitcast %"struct.std::__1::__compressed_pair.6"* %11 to %"struct.std::__1::holder.7"*, !dbg !450
  %13 = getelementptr inbounds %"struct.std::__1::holder.7", %"struct.std::__1::holder.7"* %12, i32 0, i32 0, !dbg !452
  store %"struct.std::__1::Top"* %13, %"struct.std::__1::Top"** %4, align 8, !dbg !449
  %14 = load %"struct.std::__1::Top"*, %"struct.std::__1::Top"** %4, align 8, !dbg !453
  %15 = getelementptr inbounds %"struct.std::__1::Top", %"struct.std::__1::Top"* %14, i32 0, i32 0, !dbg !454
  %16 = load %"struct.std::__1::Top"*, %"struct.std::__1::Top"** %15, align 8, !dbg !454
  %17 = load %"struct.std::__1::TreeNode"*, %"struct.std::__1::TreeNode"** %3, align 8, !dbg !455
  %18 = bitcast %"struct.std::__1::TreeNode"* %17 to %"struct.std::__1::Top"*, !dbg !456
  %19 = getelementptr inbounds %"struct.std::__1::Top", %"struct.std::__1::Top"* %18, i32 0, i32 0, !dbg !456
  store %"struct.std::__1::Top"* %16, %"struct.std::__1::Top"** %19, align 8, !dbg !457
  %20 = load %"struct.std::__1::Top"*, %"struct.std::__1::Top"** %4, align 8, !dbg !458
  %21 = load %"struct.std::__1::TreeNode"*, %"struct.std::__1::TreeNode"** %3, align 8, !dbg !459
  %22 = bitcast %"struct.std::__1::TreeNode"* %21 to %"struct.std::__1::Branch"*, !dbg !460
  %23 = getelementptr inbounds %"struct.std::__1::Branch", %"struct.std::__1::Branch"* %22, i32 0, i32 2, !dbg !460
  store %"struct.std::__1::Top"* %20, %"struct.std::__1::Top"** %23, align 8, !dbg !461
  %24 = load %"struct.std::__1::TreeNode"*, %"struct.std::__1::TreeNode"** %3, align 8, !dbg !462
  %25 = bitcast %"struct.std::__1::TreeNode"* %24 to %"struct.std::__1::Top"*, !dbg !462
  %26 = load %"struct.std::__1::Top"*, %"struct.std::__1::Top"** %4, align 8, !dbg !463
  %27 = getelementptr inbounds %"struct.std::__1::Top", %"struct.std::__1::Top"* %26, i32 0, i32 0, !dbg !464
  store %"struct.std::__1::Top"* %25, %"struct.std::__1::Top"** %27, align 8, !dbg !465
  %28 = load %"struct.std::__1::Tree"*, %"struct.std::__1::Tree"** %2, align 8, !dbg !466
  %29 = getelementptr inbounds %"struct.std::__1::Tree", %"struct.std::__1::Tree"* %28, i32 0, i32 2, !dbg !467
  %30 = bitcast %"struct.std::__1::__compressed_pair.9"* %29 to %"struct.std::__1::holder.4"*, !dbg !466
  %31 = getelementptr inbounds %"struct.std::__1::holder.4", %"struct.std::__1::holder.4"* %30, i32 0, i32 0, !dbg !468
  %32 = load i64, i64* %31, align 8, !dbg !469
  %33 = add i64 %32, 1, !dbg !469
  store i64 %33, i64* %31, align 8, !dbg !469
  %34 = load %"struct.std::__1::TreeNode"*, %"struct.std::__1::TreeNode"** %3, align 8, !dbg !470
  %35 = getelementptr inbounds %"struct.std::__1::TreeNode", %"struct.std::__1::TreeNode"* %34, i32 0, i32 1, !dbg !471
  ret i16* %35, !dbg !472
}

; Function Attrs: mustprogress noinline nounwind optnone
define linkonce_odr %"struct.std::__1::pair"* @_Z6appendINSt3__14pairIilEEEPT_PNS0_4TreeIS3_EE(%"struct.std::__1::Tree.10"* %0) #0 comdat !dbg !473 {
  %2 = alloca %"struct.std::__1::Tree.10"*, align 8
  %3 = alloca %"struct.std::__1::TreeNode.15"*, align 8
  %4 = alloca %"struct.std::__1::Top"*, align 8
  store %"struct.std::__1::Tree.10"* %0, %"struct.std::__1::Tree.10"** %2, align 8
  call void @llvm.dbg.declare(metadata %"struct.std::__1::Tree.10"** %2, metadata !477, metadata !DIExpression()), !dbg !478
  call void @llvm.dbg.declare(metadata %"struct.std::__1::TreeNode.15"** %3, metadata !479, metadata !DIExpression()), !dbg !480
  %5 = load i64, i64* @used, align 8, !dbg !481
  %6 = add nsw i64 %5, 1, !dbg !481
  store i64 %6, i64* @used, align 8, !dbg !481
  %7 = getelementptr inbounds [8 x [512 x i64]], [8 x [512 x i64]]* @pool, i64 0, i64 %5, !dbg !482
  %8 = getelementptr inbounds [512 x i64], [512 x i64]* %7, i64 0, i64 0, !dbg !482
  %9 = bitcast i64* %8 to %"struct.std::__1::TreeNode.15"*, !dbg !483
  store %"struct.std::__1::TreeNode.15"* %9, %"struct.std::__1::TreeNode.15"** %3, align 8, !dbg !480
  call void @llvm.dbg.declare(metadata %"struct.std::__1::Top"** %4, metadata !484, metadata !DIExpression()), !dbg !485
  %10 = load %"struct.std::__1::Tree.10"*, %"struct.std::__1::Tree.10"** %2, align 8, !dbg !486
  %11 = getelementptr inbounds %"struct.std::__1::Tree.10", %"struct.std::__1::Tree.10"* %10, i32 0, i32 1, !dbg !487
  %12 = bitcast %"struct.std::__1::__compressed_pair.11"* %11 to %"struct.std::__1::holder.7"*, !dbg !486
  %13 = getelementptr inbounds %"struct.std::__1::holder.7", %"struct.std::__1::holder.7"* %12, i32 0, i32 0, !dbg !488
  store %"struct.std::__1::Top"* %13, %"struct.std::__1::Top"** %4, align 8, !dbg !485
  %14 = load %"struct.std::__1::Top"*, %"struct.std::__1::Top"** %4, align 8, !dbg !489
  %15 = getelementptr inbounds %"struct.std::__1::Top", %"struct.std::__1::Top"* %14, i32 0, i32 0, !dbg !490
  %16 = load %"struct.std::__1::Top"*, %"struct.std::__1::Top"** %15, align 8, !dbg !490
  %17 = load %"struct.std::__1::TreeNode.15"*, %"struct.std::__1::TreeNode.15"** %3, align 8, !dbg !491
  %18 = bitcast %"struct.std::__1::TreeNode.15"* %17 to %"struct.std::__1::Top"*, !dbg !492
  %19 = getelementptr inbounds %"struct.std::__1::Top", %"struct.std::__1::Top"* %18, i32 0, i32 0, !dbg !492
  store %"struct.std::__1::Top"* %16, %"struct.std::__1::Top"** %19, align 8, !dbg !493
  %20 = load %"struct.std::__1::Top"*, %"struct.std::__1::Top"** %4, align 8, !dbg !494
  %21 = load %"struct.std::__1::TreeNode.15"*, %"struct.std::__1::TreeNode.15"** %3, align 8, !dbg !495
  %22 = bitcast %"struct.std::__1::TreeNode.15"* %21 to %"struct.std::__1::Branch"*, !dbg !496
  %23 = getelementptr inbounds %"struct.std::__1::Branch", %"struct.std::__1::Branch"* %22, i32 0, i32 2, !dbg !496
  store %"struct.std::__1::Top"* %20, %"struct.std::__1::Top"** %23, align 8, !dbg !497
  %24 = load %"struct.std::__1::TreeNode.15"*, %"struct.std::__1::TreeNode.15"** %3, align 8, !dbg !498
  %25 = bitcast %"struct.std::__1::TreeNode.15"* %24 to %"struct.std::__1::Top"*, !dbg !498
  %26 = load %"struct.std::__1::Top"*, %"struct.std::__1::Top"** %4, align 8, !dbg !499
  %27 = getelementptr inbounds %"struct.std::__1::Top", %"struct.std::__1::Top"* %26, i32 0, i32 0, !dbg !500
  store %"struct.std::__1::Top"* %25, %"struct.std::__1::Top"** %27, align 8, !dbg !501
  %28 = load %"struct.std::__1::Tree.10"*, %"struct.std::__1::Tree.10"** %2, align 8, !dbg !502
  %29 = getelementptr inbounds %"struct.std::__1::Tree.10", %"struct.std::__1::Tree.10"* %28, i32 0, i32 2, !dbg !503
  %30 = bitcast %"struct.std::__1::__compressed_pair.13"* %29 to %"struct.std::__1::holder.4"*, !dbg !502
  %31 = getelementptr inbounds %"struct.std::__1::holder.4", %"struct.std::__1::holder.4"* %30, i32 0, i32 0, !dbg !504
  %32 = load i64, i64* %31, align 8, !dbg !505
  %33 = add i64 %32, 1, !dbg !505
  store i64 %33, i64* %31, align 8, !dbg !505
  %34 = load %"struct.std::__1::TreeNode.15"*, %"struct.std::__1::TreeNode.15"** %3, align 8, !dbg !506
  %35 = getelementptr inbounds %"struct.std::__1::TreeNode.15", %"struct.std::__1::TreeNode.15"* %34, i32 0, i32 1, !dbg !507
  ret %"struct.std::__1::pair"* %35, !dbg !508
}

; Function Attrs: mustprogress noinline nounwind optnone
define void @_Z4fillPNSt3__110shared_ptrI4ItemEEPNS_6vectorIS1_EEPNS_6CountsE(%"struct.std::__1::shared_ptr"* %0, %"struct.std::__1::vector"* %1, %"struct.std::__1::Counts"* %2) #0 !dbg !509 {
  %4 = alloca %"struct.std::__1::shared_ptr"*, align 8
  %5 = alloca %"struct.std::__1::vector"*, align 8
  %6 = alloca %"struct.std::__1::Counts"*, align 8
  store %"struct.std::__1::shared_ptr"* %0, %"struct.std::__1::shared_ptr"** %4, align 8
  call void @llvm.dbg.declare(metadata %"struct.std::__1::shared_ptr"** %4, metadata !513, metadata !DIExpression()), !dbg !514
  store %"struct.std::__1::vector"* %1, %"struct.std::__1::vector"** %5, align 8
  call void @llvm.dbg.declare(metadata %"struct.std::__1::vector"** %5, metadata !515, metadata !DIExpression()), !dbg !516
  store %"struct.std::__1::Counts"* %2, %"struct.std::__1::Counts"** %6, align 8
  call void @llvm.dbg.declare(metadata %"struct.std::__1::Counts"** %6, metadata !517, metadata !DIExpression()), !dbg !518
  %7 = load %"struct.std::__1::Counts"*, %"struct.std::__1::Counts"** %6, align 8, !dbg !519
  %8 = getelementptr inbounds %"struct.std::__1::Counts", %"struct.std::__1::Counts"* %7, i32 0, i32 1, !dbg !520
  store i64 2, i64* %8, align 8, !dbg !521
  %9 = load %"struct.std::__1::vector"*, %"struct.std::__1::vector"** %5, align 8, !dbg !522
  %10 = getelementptr inbounds %"struct.std::__1::vector", %"struct.std::__1::vector"* %9, i32 0, i32 0, !dbg !523
  %11 = load %struct.Item*, %struct.Item** %10, align 8, !dbg !523
  %12 = getelementptr inbounds %struct.Item, %struct.Item* %11, i64 1, !dbg !524
  %13 = load %"struct.std::__1::shared_ptr"*, %"struct.std::__1::shared_ptr"** %4, align 8, !dbg !525
  %14 = getelementptr inbounds %"struct.std::__1::shared_ptr", %"struct.std::__1::shared_ptr"* %13, i32 0, i32 0, !dbg !526
  store %struct.Item* %12, %struct.Item** %14, align 8, !dbg !527
  %15 = load %"struct.std::__1::Counts"*, %"struct.std::__1::Counts"** %6, align 8, !dbg !528
  %16 = load %"struct.std::__1::shared_ptr"*, %"struct.std::__1::shared_ptr"** %4, align 8, !dbg !529
  %17 = getelementptr inbounds %"struct.std::__1::shared_ptr", %"struct.std::__1::shared_ptr"* %16, i32 0, i32 1, !dbg !530
  store %"struct.std::__1::Counts"* %15, %"struct.std::__1::Counts"** %17, align 8, !dbg !531
  ret void, !dbg !532
}

; Function Attrs: mustprogress noinline nounwind optnone
define i64 @_Z4stopRKNSt3__16vectorI4ItemEE(%"struct.std::__1::vector"* nonnull align 8 dereferenceable(24) %0) #0 !dbg !533 {
  %2 = alloca %"struct.std::__1::vector"*, align 8
  store %"struct.std::__1::vector"* %0, %"struct.std::__1::vector"** %2, align 8
  call void @llvm.dbg.declare(metadata %"struct.std::__1::vector"** %2, metadata !538, metadata !DIExpression()), !dbg !539
  %3 = load %"struct.std::__1::vector"*, %"struct.std::__1::vector"** %2, align 8, !dbg !540
  %4 = getelementptr inbounds %"struct.std::__1::vector", %"struct.std::__1::vector"* %3, i32 0, i32 0, !dbg !541
  %5 = load %struct.Item*, %struct.Item** %4, align 8, !dbg !541
  %6 = getelementptr inbounds %struct.Item, %struct.Item* %5, i32 0, i32 0, !dbg !542
  %7 = load i64, i64* %6, align 8, !dbg !542
  ret i64 %7, !dbg !543
}

; Function Attrs: mustprogress noinline norecurse nounwind optnone
define signext i32 @main() #2 !dbg !544 {
  call void @_Z4fillPNSt3__112basic_stringIcEES2_PKc(%"struct.std::__1::basic_string"* @brief, %"struct.std::__1::basic_string"* @longer, i8* getelementptr inbounds ([27 x i8], [27 x i8]* @.str, i64 0, i64 0)) #3, !dbg !547
  call void @_Z4fillPNSt3__16vectorI4ItemEEPS1_(%"struct.std::__1::vector"* @items, %struct.Item* getelementptr inbounds ([3 x %struct.Item], [3 x %struct.Item]* @storage, i64 0, i64 0)) #3, !dbg !548
  call void @_Z4fillPNSt3__14listI4ItemEE(%"struct.std::__1::list"* @chain) #3, !dbg !549
  call void @_Z4fillPNSt3__13setIsEEPNS_3mapIilNS_4lessIiEENS_9allocatorINS_4pairIilEEEEEE(%"struct.std::__1::set"* @shorts, %"struct.std::__1::map"* @squares) #3, !dbg !550
  call void @_Z4fillPNSt3__110shared_ptrI4ItemEEPNS_6vectorIS1_EEPNS_6CountsE(%"struct.std::__1::shared_ptr"* @shared, %"struct.std::__1::vector"* @items, %"struct.std::__1::Counts"* @counts) #3, !dbg !551
  %1 = call i64 @_Z4stopRKNSt3__16vectorI4ItemEE(%"struct.std::__1::vector"* nonnull align 8 dereferenceable(24) @items) #3, !dbg !552
  ret i32 0, !dbg !553
}

attributes #0 = { mustprogress noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { mustprogress noinline norecurse nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #3 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!221, !222, !223, !224, !225}
!llvm.ident = !{!226}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "pool", scope: !2, file: !3, line: 54, type: !217, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C_plus_plus_14, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !15, imports: !215, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "imitation.cpp", directory: ".")
!4 = !{}
!5 = !{!6, !7, !11, !13}
!6 = !DIBasicType(name: "short", size: 16, encoding: DW_ATE_signed)
!7 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!8 = !DICompositeType(tag: DW_TAG_structure_type, name: "ListNode<Item>", scope: !9, file: !3, line: 25, flags: DIFlagFwdDecl | DIFlagNonTrivial, identifier: "_ZTSNSt3__18ListNodeI4ItemEE")
!9 = !DINamespace(name: "__1", scope: !10, exportSymbols: true)
!10 = !DINamespace(name: "std", scope: null)
!11 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!12 = !DICompositeType(tag: DW_TAG_structure_type, name: "TreeNode<short>", scope: !9, file: !3, line: 33, flags: DIFlagFwdDecl | DIFlagNonTrivial, identifier: "_ZTSNSt3__18TreeNodeIsEE")
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!14 = !DICompositeType(tag: DW_TAG_structure_type, name: "TreeNode<std::__1::pair<int, long> >", scope: !9, file: !3, line: 33, flags: DIFlagFwdDecl | DIFlagNonTrivial, identifier: "_ZTSNSt3__18TreeNodeINS_4pairIilEEEE")
!15 = !{!0, !16, !19, !64, !66, !76, !98, !123, !160, !200, !208}
!16 = !DIGlobalVariableExpression(var: !17, expr: !DIExpression())
!17 = distinct !DIGlobalVariable(name: "used", scope: !2, file: !3, line: 55, type: !18, isLocal: false, isDefinition: true)
!18 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!19 = !DIGlobalVariableExpression(var: !20, expr: !DIExpression())
!20 = distinct !DIGlobalVariable(name: "brief", scope: !2, file: !3, line: 129, type: !21, isLocal: false, isDefinition: true)
!21 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "basic_string<char>", scope: !9, file: !3, line: 12, size: 192, flags: DIFlagTypePassByValue, elements: !22, templateParams: !62, identifier: "_ZTSNSt3__112basic_stringIcEE")
!22 = !{!23}
!23 = !DIDerivedType(tag: DW_TAG_member, name: "__r_", scope: !21, file: !3, line: 16, baseType: !24, size: 192)
!24 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "__compressed_pair<std::__1::basic_string<char>::Forms, std::__1::allocator<char> >", scope: !9, file: !3, line: 10, size: 192, flags: DIFlagTypePassByValue, elements: !25, templateParams: !60, identifier: "_ZTSNSt3__117__compressed_pairINS_12basic_stringIcE5FormsENS_9allocatorIcEEEE")
!25 = !{!26, !56}
!26 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !24, baseType: !27, extraData: i32 0)
!27 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "holder<std::__1::basic_string<char>::Forms>", scope: !9, file: !3, line: 9, size: 192, flags: DIFlagTypePassByValue, elements: !28, templateParams: !54, identifier: "_ZTSNSt3__16holderINS_12basic_stringIcE5FormsEEE")
!28 = !{!29}
!29 = !DIDerivedType(tag: DW_TAG_member, name: "__value_", scope: !27, file: !3, line: 9, baseType: !30, size: 192)
!30 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Forms", scope: !21, file: !3, line: 15, size: 192, flags: DIFlagTypePassByValue, elements: !31, identifier: "_ZTSNSt3__112basic_stringIcE5FormsE")
!31 = !{!32}
!32 = !DIDerivedType(tag: DW_TAG_member, scope: !30, file: !3, line: 15, baseType: !33, size: 192)
!33 = distinct !DICompositeType(tag: DW_TAG_union_type, scope: !30, file: !3, line: 15, size: 192, flags: DIFlagExportSymbols | DIFlagTypePassByValue, elements: !34, identifier: "_ZTSNSt3__112basic_stringIcE5FormsUt_E")
!34 = !{!35, !45}
!35 = !DIDerivedType(tag: DW_TAG_member, name: "__l", scope: !33, file: !3, line: 15, baseType: !36, size: 192)
!36 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Long", scope: !21, file: !3, line: 13, size: 192, flags: DIFlagTypePassByValue, elements: !37, identifier: "_ZTSNSt3__112basic_stringIcE4LongE")
!37 = !{!38, !40, !41}
!38 = !DIDerivedType(tag: DW_TAG_member, name: "__cap_", scope: !36, file: !3, line: 13, baseType: !39, size: 64)
!39 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!40 = !DIDerivedType(tag: DW_TAG_member, name: "__size_", scope: !36, file: !3, line: 13, baseType: !39, size: 64, offset: 64)
!41 = !DIDerivedType(tag: DW_TAG_member, name: "__data_", scope: !36, file: !3, line: 13, baseType: !42, size: 64, offset: 128)
!42 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !43, size: 64)
!43 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !44)
!44 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!45 = !DIDerivedType(tag: DW_TAG_member, name: "__s", scope: !33, file: !3, line: 15, baseType: !46, size: 192)
!46 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Short", scope: !21, file: !3, line: 14, size: 192, flags: DIFlagTypePassByValue, elements: !47, identifier: "_ZTSNSt3__112basic_stringIcE5ShortE")
!47 = !{!48, !50}
!48 = !DIDerivedType(tag: DW_TAG_member, name: "__size_", scope: !46, file: !3, line: 14, baseType: !49, size: 8)
!49 = !DIBasicType(name: "unsigned char", size: 8, encoding: DW_ATE_unsigned_char)
!50 = !DIDerivedType(tag: DW_TAG_member, name: "__data_", scope: !46, file: !3, line: 14, baseType: !51, size: 184, offset: 8)
!51 = !DICompositeType(tag: DW_TAG_array_type, baseType: !44, size: 184, elements: !52)
!52 = !{!53}
!53 = !DISubrange(count: 23)
!54 = !{!55}
!55 = !DITemplateTypeParameter(name: "T", type: !30)
!56 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !24, baseType: !57, extraData: i32 0)
!57 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "allocator<char>", scope: !9, file: !3, line: 6, size: 8, flags: DIFlagTypePassByValue, elements: !4, templateParams: !58, identifier: "_ZTSNSt3__19allocatorIcEE")
!58 = !{!59}
!59 = !DITemplateTypeParameter(name: "T", type: !44)
!60 = !{!55, !61}
!61 = !DITemplateTypeParameter(name: "Empty", type: !57)
!62 = !{!63}
!63 = !DITemplateTypeParameter(name: "C", type: !44)
!64 = !DIGlobalVariableExpression(var: !65, expr: !DIExpression())
!65 = distinct !DIGlobalVariable(name: "longer", scope: !2, file: !3, line: 129, type: !21, isLocal: false, isDefinition: true)
!66 = !DIGlobalVariableExpression(var: !67, expr: !DIExpression())
!67 = distinct !DIGlobalVariable(name: "storage", scope: !2, file: !3, line: 130, type: !68, isLocal: false, isDefinition: true)
!68 = !DICompositeType(tag: DW_TAG_array_type, baseType: !69, size: 384, elements: !74)
!69 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Item", file: !3, line: 52, size: 128, flags: DIFlagTypePassByValue, elements: !70, identifier: "_ZTS4Item")
!70 = !{!71, !72}
!71 = !DIDerivedType(tag: DW_TAG_member, name: "weight", scope: !69, file: !3, line: 52, baseType: !18, size: 64)
!72 = !DIDerivedType(tag: DW_TAG_member, name: "code", scope: !69, file: !3, line: 52, baseType: !73, size: 32, offset: 64)
!73 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!74 = !{!75}
!75 = !DISubrange(count: 3)
!76 = !DIGlobalVariableExpression(var: !77, expr: !DIExpression())
!77 = distinct !DIGlobalVariable(name: "items", scope: !2, file: !3, line: 131, type: !78, isLocal: false, isDefinition: true)
!78 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "vector<Item>", scope: !9, file: !3, line: 19, size: 192, flags: DIFlagTypePassByValue, elements: !79, templateParams: !94, identifier: "_ZTSNSt3__16vectorI4ItemEE")
!79 = !{!80, !82, !83}
!80 = !DIDerivedType(tag: DW_TAG_member, name: "__begin_", scope: !78, file: !3, line: 20, baseType: !81, size: 64)
!81 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !69, size: 64)
!82 = !DIDerivedType(tag: DW_TAG_member, name: "__end_", scope: !78, file: !3, line: 20, baseType: !81, size: 64, offset: 64)
!83 = !DIDerivedType(tag: DW_TAG_member, name: "__end_cap_", scope: !78, file: !3, line: 21, baseType: !84, size: 64, offset: 128)
!84 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "__compressed_pair<Item *, std::__1::allocator<Item> >", scope: !9, file: !3, line: 10, size: 64, flags: DIFlagTypePassByValue, elements: !85, templateParams: !96, identifier: "_ZTSNSt3__117__compressed_pairIP4ItemNS_9allocatorIS1_EEEE")
!85 = !{!86, !92}
!86 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !84, baseType: !87, extraData: i32 0)
!87 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "holder<Item *>", scope: !9, file: !3, line: 9, size: 64, flags: DIFlagTypePassByValue, elements: !88, templateParams: !90, identifier: "_ZTSNSt3__16holderIP4ItemEE")
!88 = !{!89}
!89 = !DIDerivedType(tag: DW_TAG_member, name: "__value_", scope: !87, file: !3, line: 9, baseType: !81, size: 64)
!90 = !{!91}
!91 = !DITemplateTypeParameter(name: "T", type: !81)
!92 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !84, baseType: !93, extraData: i32 0)
!93 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "allocator<Item>", scope: !9, file: !3, line: 6, size: 8, flags: DIFlagTypePassByValue, elements: !4, templateParams: !94, identifier: "_ZTSNSt3__19allocatorI4ItemEE")
!94 = !{!95}
!95 = !DITemplateTypeParameter(name: "T", type: !69)
!96 = !{!91, !97}
!97 = !DITemplateTypeParameter(name: "Empty", type: !93)
!98 = !DIGlobalVariableExpression(var: !99, expr: !DIExpression())
!99 = distinct !DIGlobalVariable(name: "chain", scope: !2, file: !3, line: 132, type: !100, isLocal: false, isDefinition: true)
!100 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "list<Item>", scope: !9, file: !3, line: 26, size: 192, flags: DIFlagTypePassByValue, elements: !101, templateParams: !94, identifier: "_ZTSNSt3__14listI4ItemEE")
!101 = !{!102, !108}
!102 = !DIDerivedType(tag: DW_TAG_member, name: "__end_", scope: !100, file: !3, line: 27, baseType: !103, size: 128)
!103 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Links", scope: !9, file: !3, line: 24, size: 128, flags: DIFlagTypePassByValue, elements: !104, identifier: "_ZTSNSt3__15LinksE")
!104 = !{!105, !107}
!105 = !DIDerivedType(tag: DW_TAG_member, name: "__prev_", scope: !103, file: !3, line: 24, baseType: !106, size: 64)
!106 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !103, size: 64)
!107 = !DIDerivedType(tag: DW_TAG_member, name: "__next_", scope: !103, file: !3, line: 24, baseType: !106, size: 64, offset: 64)
!108 = !DIDerivedType(tag: DW_TAG_member, name: "__size_alloc_", scope: !100, file: !3, line: 28, baseType: !109, size: 64, offset: 128)
!109 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "__compressed_pair<unsigned long, std::__1::allocator<std::__1::ListNode<Item> > >", scope: !9, file: !3, line: 10, size: 64, flags: DIFlagTypePassByValue, elements: !110, templateParams: !121, identifier: "_ZTSNSt3__117__compressed_pairImNS_9allocatorINS_8ListNodeI4ItemEEEEEE")
!110 = !{!111, !117}
!111 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !109, baseType: !112, extraData: i32 0)
!112 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "holder<unsigned long>", scope: !9, file: !3, line: 9, size: 64, flags: DIFlagTypePassByValue, elements: !113, templateParams: !115, identifier: "_ZTSNSt3__16holderImEE")
!113 = !{!114}
!114 = !DIDerivedType(tag: DW_TAG_member, name: "__value_", scope: !112, file: !3, line: 9, baseType: !39, size: 64)
!115 = !{!116}
!116 = !DITemplateTypeParameter(name: "T", type: !39)
!117 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !109, baseType: !118, extraData: i32 0)
!118 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "allocator<std::__1::ListNode<Item> >", scope: !9, file: !3, line: 6, size: 8, flags: DIFlagTypePassByValue, elements: !4, templateParams: !119, identifier: "_ZTSNSt3__19allocatorINS_8ListNodeI4ItemEEEE")
!119 = !{!120}
!120 = !DITemplateTypeParameter(name: "T", type: !8)
!121 = !{!116, !122}
!122 = !DITemplateTypeParameter(name: "Empty", type: !118)
!123 = !DIGlobalVariableExpression(var: !124, expr: !DIExpression())
!124 = distinct !DIGlobalVariable(name: "shorts", scope: !2, file: !3, line: 133, type: !125, isLocal: false, isDefinition: true)
!125 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "set<short>", scope: !9, file: !3, line: 39, size: 192, flags: DIFlagTypePassByValue, elements: !126, templateParams: !156, identifier: "_ZTSNSt3__13setIsEE")
!126 = !{!127}
!127 = !DIDerivedType(tag: DW_TAG_member, name: "__tree_", scope: !125, file: !3, line: 39, baseType: !128, size: 192)
!128 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Tree<short>", scope: !9, file: !3, line: 34, size: 192, flags: DIFlagTypePassByValue, elements: !129, templateParams: !156, identifier: "_ZTSNSt3__14TreeIsEE")
!129 = !{!130, !135, !150}
!130 = !DIDerivedType(tag: DW_TAG_member, name: "__begin_node_", scope: !128, file: !3, line: 35, baseType: !131, size: 64)
!131 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !132, size: 64)
!132 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Top", scope: !9, file: !3, line: 31, size: 64, flags: DIFlagTypePassByValue, elements: !133, identifier: "_ZTSNSt3__13TopE")
!133 = !{!134}
!134 = !DIDerivedType(tag: DW_TAG_member, name: "__left_", scope: !132, file: !3, line: 31, baseType: !131, size: 64)
!135 = !DIDerivedType(tag: DW_TAG_member, name: "__pair1_", scope: !128, file: !3, line: 36, baseType: !136, size: 64, offset: 64)
!136 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "__compressed_pair<std::__1::Top, std::__1::allocator<std::__1::TreeNode<short> > >", scope: !9, file: !3, line: 10, size: 64, flags: DIFlagTypePassByValue, elements: !137, templateParams: !148, identifier: "_ZTSNSt3__117__compressed_pairINS_3TopENS_9allocatorINS_8TreeNodeIsEEEEEE")
!137 = !{!138, !144}
!138 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !136, baseType: !139, extraData: i32 0)
!139 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "holder<std::__1::Top>", scope: !9, file: !3, line: 9, size: 64, flags: DIFlagTypePassByValue, elements: !140, templateParams: !142, identifier: "_ZTSNSt3__16holderINS_3TopEEE")
!140 = !{!141}
!141 = !DIDerivedType(tag: DW_TAG_member, name: "__value_", scope: !139, file: !3, line: 9, baseType: !132, size: 64)
!142 = !{!143}
!143 = !DITemplateTypeParameter(name: "T", type: !132)
!144 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !136, baseType: !145, extraData: i32 0)
!145 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "allocator<std::__1::TreeNode<short> >", scope: !9, file: !3, line: 6, size: 8, flags: DIFlagTypePassByValue, elements: !4, templateParams: !146, identifier: "_ZTSNSt3__19allocatorINS_8TreeNodeIsEEEE")
!146 = !{!147}
!147 = !DITemplateTypeParameter(name: "T", type: !12)
!148 = !{!143, !149}
!149 = !DITemplateTypeParameter(name: "Empty", type: !145)
!150 = !DIDerivedType(tag: DW_TAG_member, name: "__pair3_", scope: !128, file: !3, line: 37, baseType: !151, size: 64, offset: 128)
!151 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "__compressed_pair<unsigned long, std::__1::less<short> >", scope: !9, file: !3, line: 10, size: 64, flags: DIFlagTypePassByValue, elements: !152, templateParams: !158, identifier: "_ZTSNSt3__117__compressed_pairImNS_4lessIsEEEE")
!152 = !{!153, !154}
!153 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !151, baseType: !112, extraData: i32 0)
!154 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !151, baseType: !155, extraData: i32 0)
!155 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "less<short>", scope: !9, file: !3, line: 7, size: 8, flags: DIFlagTypePassByValue, elements: !4, templateParams: !156, identifier: "_ZTSNSt3__14lessIsEE")
!156 = !{!157}
!157 = !DITemplateTypeParameter(name: "T", type: !6)
!158 = !{!116, !159}
!159 = !DITemplateTypeParameter(name: "Empty", type: !155)
!160 = !DIGlobalVariableExpression(var: !161, expr: !DIExpression())
!161 = distinct !DIGlobalVariable(name: "squares", scope: !2, file: !3, line: 134, type: !162, isLocal: false, isDefinition: true)
!162 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "map<int, long, std::__1::less<int>, std::__1::allocator<std::__1::pair<int, long> > >", scope: !9, file: !3, line: 40, size: 192, flags: DIFlagTypePassByValue, elements: !163, templateParams: !195, identifier: "_ZTSNSt3__13mapIilNS_4lessIiEENS_9allocatorINS_4pairIilEEEEEE")
!163 = !{!164}
!164 = !DIDerivedType(tag: DW_TAG_member, name: "__tree_", scope: !162, file: !3, line: 41, baseType: !165, size: 192)
!165 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Tree<std::__1::pair<int, long> >", scope: !9, file: !3, line: 34, size: 192, flags: DIFlagTypePassByValue, elements: !166, templateParams: !184, identifier: "_ZTSNSt3__14TreeINS_4pairIilEEEE")
!166 = !{!167, !168, !178}
!167 = !DIDerivedType(tag: DW_TAG_member, name: "__begin_node_", scope: !165, file: !3, line: 35, baseType: !131, size: 64)
!168 = !DIDerivedType(tag: DW_TAG_member, name: "__pair1_", scope: !165, file: !3, line: 36, baseType: !169, size: 64, offset: 64)
!169 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "__compressed_pair<std::__1::Top, std::__1::allocator<std::__1::TreeNode<std::__1::pair<int, long> > > >", scope: !9, file: !3, line: 10, size: 64, flags: DIFlagTypePassByValue, elements: !170, templateParams: !176, identifier: "_ZTSNSt3__117__compressed_pairINS_3TopENS_9allocatorINS_8TreeNodeINS_4pairIilEEEEEEEE")
!170 = !{!171, !172}
!171 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !169, baseType: !139, extraData: i32 0)
!172 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !169, baseType: !173, extraData: i32 0)
!173 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "allocator<std::__1::TreeNode<std::__1::pair<int, long> > >", scope: !9, file: !3, line: 6, size: 8, flags: DIFlagTypePassByValue, elements: !4, templateParams: !174, identifier: "_ZTSNSt3__19allocatorINS_8TreeNodeINS_4pairIilEEEEEE")
!174 = !{!175}
!175 = !DITemplateTypeParameter(name: "T", type: !14)
!176 = !{!143, !177}
!177 = !DITemplateTypeParameter(name: "Empty", type: !173)
!178 = !DIDerivedType(tag: DW_TAG_member, name: "__pair3_", scope: !165, file: !3, line: 37, baseType: !179, size: 64, offset: 128)
!179 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "__compressed_pair<unsigned long, std::__1::less<std::__1::pair<int, long> > >", scope: !9, file: !3, line: 10, size: 64, flags: DIFlagTypePassByValue, elements: !180, templateParams: !193, identifier: "_ZTSNSt3__117__compressed_pairImNS_4lessINS_4pairIilEEEEEE")
!180 = !{!181, !182}
!181 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !179, baseType: !112, extraData: i32 0)
!182 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !179, baseType: !183, extraData: i32 0)
!183 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "less<std::__1::pair<int, long> >", scope: !9, file: !3, line: 7, size: 8, flags: DIFlagTypePassByValue, elements: !4, templateParams: !184, identifier: "_ZTSNSt3__14lessINS_4pairIilEEEE")
!184 = !{!185}
!185 = !DITemplateTypeParameter(name: "T", type: !186)
!186 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "pair<int, long>", scope: !9, file: !3, line: 8, size: 128, flags: DIFlagTypePassByValue, elements: !187, templateParams: !190, identifier: "_ZTSNSt3__14pairIilEE")
!187 = !{!188, !189}
!188 = !DIDerivedType(tag: DW_TAG_member, name: "first", scope: !186, file: !3, line: 8, baseType: !73, size: 32)
!189 = !DIDerivedType(tag: DW_TAG_member, name: "second", scope: !186, file: !3, line: 8, baseType: !18, size: 64, offset: 64)
!190 = !{!191, !192}
!191 = !DITemplateTypeParameter(name: "K", type: !73)
!192 = !DITemplateTypeParameter(name: "V", type: !18)
!193 = !{!116, !194}
!194 = !DITemplateTypeParameter(name: "Empty", type: !183)
!195 = !{!191, !192, !196, !198}
!196 = !DITemplateTypeParameter(type: !197)
!197 = !DICompositeType(tag: DW_TAG_structure_type, name: "less<int>", scope: !9, file: !3, line: 7, flags: DIFlagFwdDecl | DIFlagNonTrivial, identifier: "_ZTSNSt3__14lessIiEE")
!198 = !DITemplateTypeParameter(type: !199)
!199 = !DICompositeType(tag: DW_TAG_structure_type, name: "allocator<std::__1::pair<int, long> >", scope: !9, file: !3, line: 6, flags: DIFlagFwdDecl | DIFlagNonTrivial, identifier: "_ZTSNSt3__19allocatorINS_4pairIilEEEE")
!200 = !DIGlobalVariableExpression(var: !201, expr: !DIExpression())
!201 = distinct !DIGlobalVariable(name: "counts", scope: !2, file: !3, line: 135, type: !202, isLocal: false, isDefinition: true)
!202 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Counts", scope: !9, file: !3, line: 44, size: 192, flags: DIFlagTypePassByValue, elements: !203, identifier: "_ZTSNSt3__16CountsE")
!203 = !{!204, !206, !207}
!204 = !DIDerivedType(tag: DW_TAG_member, name: "table", scope: !202, file: !3, line: 44, baseType: !205, size: 64)
!205 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!206 = !DIDerivedType(tag: DW_TAG_member, name: "shared", scope: !202, file: !3, line: 44, baseType: !18, size: 64, offset: 64)
!207 = !DIDerivedType(tag: DW_TAG_member, name: "weak", scope: !202, file: !3, line: 44, baseType: !18, size: 64, offset: 128)
!208 = !DIGlobalVariableExpression(var: !209, expr: !DIExpression())
!209 = distinct !DIGlobalVariable(name: "shared", scope: !2, file: !3, line: 136, type: !210, isLocal: false, isDefinition: true)
!210 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "shared_ptr<Item>", scope: !9, file: !3, line: 45, size: 128, flags: DIFlagTypePassByValue, elements: !211, templateParams: !94, identifier: "_ZTSNSt3__110shared_ptrI4ItemEE")
!211 = !{!212, !213}
!212 = !DIDerivedType(tag: DW_TAG_member, name: "__ptr_", scope: !210, file: !3, line: 45, baseType: !81, size: 64)
!213 = !DIDerivedType(tag: DW_TAG_member, name: "__cntrl_", scope: !210, file: !3, line: 45, baseType: !214, size: 64, offset: 64)
!214 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !202, size: 64)
!215 = !{!216}
!216 = !DIImportedEntity(tag: DW_TAG_imported_module, scope: !2, entity: !10, file: !3, line: 50)
!217 = !DICompositeType(tag: DW_TAG_array_type, baseType: !18, size: 262144, elements: !218)
!218 = !{!219, !220}
!219 = !DISubrange(count: 8)
!220 = !DISubrange(count: 512)
!221 = !{i32 7, !"Dwarf Version", i32 4}
!222 = !{i32 2, !"Debug Info Version", i32 3}
!223 = !{i32 1, !"wchar_size", i32 4}
!224 = !{i32 7, !"PIC Level", i32 1}
!225 = !{i32 7, !"frame-pointer", i32 2}
!226 = !{!"Debian clang version 13.0.1-11+b2"}
!227 = distinct !DISubprogram(name: "fill", linkageName: "_Z4fillP4Itemi", scope: !3, file: !3, line: 80, type: !228, scopeLine: 81, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!228 = !DISubroutineType(types: !229)
!229 = !{null, !81, !73}
!230 = !DILocalVariable(name: "item", arg: 1, scope: !227, file: !3, line: 80, type: !81)
!231 = !DILocation(line: 80, column: 17, scope: !227)
!232 = !DILocalVariable(name: "code", arg: 2, scope: !227, file: !3, line: 80, type: !73)
!233 = !DILocation(line: 80, column: 27, scope: !227)
!234 = !DILocation(line: 82, column: 25, scope: !227)
!235 = !DILocation(line: 82, column: 23, scope: !227)
!236 = !DILocation(line: 82, column: 20, scope: !227)
!237 = !DILocation(line: 82, column: 5, scope: !227)
!238 = !DILocation(line: 82, column: 11, scope: !227)
!239 = !DILocation(line: 82, column: 18, scope: !227)
!240 = !DILocation(line: 83, column: 18, scope: !227)
!241 = !DILocation(line: 83, column: 5, scope: !227)
!242 = !DILocation(line: 83, column: 11, scope: !227)
!243 = !DILocation(line: 83, column: 16, scope: !227)
!244 = !DILocation(line: 84, column: 1, scope: !227)
!245 = distinct !DISubprogram(name: "fill", linkageName: "_Z4fillPNSt3__112basic_stringIcEES2_PKc", scope: !3, file: !3, line: 86, type: !246, scopeLine: 87, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!246 = !DISubroutineType(types: !247)
!247 = !{null, !248, !248, !42}
!248 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !21, size: 64)
!249 = !DILocalVariable(name: "brief", arg: 1, scope: !245, file: !3, line: 86, type: !248)
!250 = !DILocation(line: 86, column: 31, scope: !245)
!251 = !DILocalVariable(name: "longer", arg: 2, scope: !245, file: !3, line: 86, type: !248)
!252 = !DILocation(line: 86, column: 58, scope: !245)
!253 = !DILocalVariable(name: "letters", arg: 3, scope: !245, file: !3, line: 86, type: !42)
!254 = !DILocation(line: 86, column: 78, scope: !245)
!255 = !DILocation(line: 88, column: 5, scope: !245)
!256 = !DILocation(line: 88, column: 12, scope: !245)
!257 = !DILocation(line: 88, column: 17, scope: !245)
!258 = !DILocation(line: 88, column: 26, scope: !245)
!259 = !DILocation(line: 88, column: 30, scope: !245)
!260 = !DILocation(line: 88, column: 38, scope: !245)
!261 = !DILocation(line: 89, column: 5, scope: !245)
!262 = !DILocation(line: 89, column: 12, scope: !245)
!263 = !DILocation(line: 89, column: 17, scope: !245)
!264 = !DILocation(line: 89, column: 26, scope: !245)
!265 = !DILocation(line: 89, column: 30, scope: !245)
!266 = !DILocation(line: 89, column: 41, scope: !245)
!267 = !DILocation(line: 90, column: 5, scope: !245)
!268 = !DILocation(line: 90, column: 12, scope: !245)
!269 = !DILocation(line: 90, column: 17, scope: !245)
!270 = !DILocation(line: 90, column: 26, scope: !245)
!271 = !DILocation(line: 90, column: 30, scope: !245)
!272 = !DILocation(line: 90, column: 41, scope: !245)
!273 = !DILocation(line: 91, column: 5, scope: !245)
!274 = !DILocation(line: 91, column: 12, scope: !245)
!275 = !DILocation(line: 91, column: 17, scope: !245)
!276 = !DILocation(line: 91, column: 26, scope: !245)
!277 = !DILocation(line: 91, column: 30, scope: !245)
!278 = !DILocation(line: 91, column: 41, scope: !245)
!279 = !DILocation(line: 92, column: 5, scope: !245)
!280 = !DILocation(line: 92, column: 13, scope: !245)
!281 = !DILocation(line: 92, column: 18, scope: !245)
!282 = !DILocation(line: 92, column: 27, scope: !245)
!283 = !DILocation(line: 92, column: 31, scope: !245)
!284 = !DILocation(line: 92, column: 38, scope: !245)
!285 = !DILocation(line: 93, column: 5, scope: !245)
!286 = !DILocation(line: 93, column: 13, scope: !245)
!287 = !DILocation(line: 93, column: 18, scope: !245)
!288 = !DILocation(line: 93, column: 27, scope: !245)
!289 = !DILocation(line: 93, column: 31, scope: !245)
!290 = !DILocation(line: 93, column: 39, scope: !245)
!291 = !DILocation(line: 94, column: 41, scope: !245)
!292 = !DILocation(line: 94, column: 5, scope: !245)
!293 = !DILocation(line: 94, column: 13, scope: !245)
!294 = !DILocation(line: 94, column: 18, scope: !245)
!295 = !DILocation(line: 94, column: 27, scope: !245)
!296 = !DILocation(line: 94, column: 31, scope: !245)
!297 = !DILocation(line: 94, column: 39, scope: !245)
!298 = !DILocation(line: 95, column: 1, scope: !245)
!299 = distinct !DISubprogram(name: "fill", linkageName: "_Z4fillPNSt3__16vectorI4ItemEEPS1_", scope: !3, file: !3, line: 97, type: !300, scopeLine: 98, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!300 = !DISubroutineType(types: !301)
!301 = !{null, !302, !81}
!302 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !78, size: 64)
!303 = !DILocalVariable(name: "items", arg: 1, scope: !299, file: !3, line: 97, type: !302)
!304 = !DILocation(line: 97, column: 25, scope: !299)
!305 = !DILocalVariable(name: "storage", arg: 2, scope: !299, file: !3, line: 97, type: !81)
!306 = !DILocation(line: 97, column: 38, scope: !299)
!307 = !DILocation(line: 99, column: 39, scope: !299)
!308 = !DILocation(line: 99, column: 23, scope: !299)
!309 = !DILocation(line: 99, column: 30, scope: !299)
!310 = !DILocation(line: 99, column: 37, scope: !299)
!311 = !DILocation(line: 99, column: 5, scope: !299)
!312 = !DILocation(line: 99, column: 12, scope: !299)
!313 = !DILocation(line: 99, column: 21, scope: !299)
!314 = !DILocation(line: 100, column: 34, scope: !299)
!315 = !DILocation(line: 100, column: 42, scope: !299)
!316 = !DILocation(line: 100, column: 5, scope: !299)
!317 = !DILocation(line: 100, column: 12, scope: !299)
!318 = !DILocation(line: 100, column: 23, scope: !299)
!319 = !DILocation(line: 100, column: 32, scope: !299)
!320 = !DILocation(line: 101, column: 10, scope: !299)
!321 = !DILocation(line: 101, column: 17, scope: !299)
!322 = !DILocation(line: 101, column: 23, scope: !299)
!323 = !DILocation(line: 101, column: 5, scope: !299)
!324 = !DILocation(line: 102, column: 10, scope: !299)
!325 = !DILocation(line: 102, column: 17, scope: !299)
!326 = !DILocation(line: 102, column: 23, scope: !299)
!327 = !DILocation(line: 102, column: 5, scope: !299)
!328 = !DILocation(line: 103, column: 1, scope: !299)
!329 = distinct !DISubprogram(name: "fill", linkageName: "_Z4fillPNSt3__14listI4ItemEE", scope: !3, file: !3, line: 105, type: !330, scopeLine: 106, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!330 = !DISubroutineType(types: !331)
!331 = !{null, !332}
!332 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !100, size: 64)
!333 = !DILocalVariable(name: "chain", arg: 1, scope: !329, file: !3, line: 105, type: !332)
!334 = !DILocation(line: 105, column: 23, scope: !329)
!335 = !DILocation(line: 107, column: 54, scope: !329)
!336 = !DILocation(line: 107, column: 61, scope: !329)
!337 = !DILocation(line: 107, column: 29, scope: !329)
!338 = !DILocation(line: 107, column: 36, scope: !329)
!339 = !DILocation(line: 107, column: 43, scope: !329)
!340 = !DILocation(line: 107, column: 51, scope: !329)
!341 = !DILocation(line: 107, column: 5, scope: !329)
!342 = !DILocation(line: 107, column: 12, scope: !329)
!343 = !DILocation(line: 107, column: 19, scope: !329)
!344 = !DILocation(line: 107, column: 27, scope: !329)
!345 = !DILocation(line: 108, column: 17, scope: !329)
!346 = !DILocation(line: 108, column: 10, scope: !329)
!347 = !DILocation(line: 108, column: 5, scope: !329)
!348 = !DILocation(line: 109, column: 17, scope: !329)
!349 = !DILocation(line: 109, column: 10, scope: !329)
!350 = !DILocation(line: 109, column: 5, scope: !329)
!351 = !DILocation(line: 110, column: 1, scope: !329)
!352 = distinct !DISubprogram(name: "append<Item>", linkageName: "_Z6appendI4ItemEPT_PNSt3__14listIS1_EE", scope: !3, file: !3, line: 69, type: !353, scopeLine: 70, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, templateParams: !94, retainedNodes: !4)
!353 = !DISubroutineType(types: !354)
!354 = !{!81, !332}
!355 = !DILocalVariable(name: "all", arg: 1, scope: !352, file: !3, line: 69, type: !332)
!356 = !DILocation(line: 69, column: 39, scope: !352)
!357 = !DILocalVariable(name: "node", scope: !352, file: !3, line: 71, type: !7)
!358 = !DILocation(line: 71, column: 18, scope: !352)
!359 = !DILocation(line: 71, column: 49, scope: !352)
!360 = !DILocation(line: 71, column: 40, scope: !352)
!361 = !DILocation(line: 71, column: 25, scope: !352)
!362 = !DILocation(line: 72, column: 22, scope: !352)
!363 = !DILocation(line: 72, column: 27, scope: !352)
!364 = !DILocation(line: 72, column: 5, scope: !352)
!365 = !DILocation(line: 72, column: 11, scope: !352)
!366 = !DILocation(line: 72, column: 19, scope: !352)
!367 = !DILocation(line: 73, column: 21, scope: !352)
!368 = !DILocation(line: 73, column: 26, scope: !352)
!369 = !DILocation(line: 73, column: 33, scope: !352)
!370 = !DILocation(line: 73, column: 5, scope: !352)
!371 = !DILocation(line: 73, column: 11, scope: !352)
!372 = !DILocation(line: 73, column: 19, scope: !352)
!373 = !DILocation(line: 74, column: 30, scope: !352)
!374 = !DILocation(line: 74, column: 5, scope: !352)
!375 = !DILocation(line: 74, column: 11, scope: !352)
!376 = !DILocation(line: 74, column: 20, scope: !352)
!377 = !DILocation(line: 74, column: 28, scope: !352)
!378 = !DILocation(line: 75, column: 27, scope: !352)
!379 = !DILocation(line: 75, column: 5, scope: !352)
!380 = !DILocation(line: 75, column: 10, scope: !352)
!381 = !DILocation(line: 75, column: 17, scope: !352)
!382 = !DILocation(line: 75, column: 25, scope: !352)
!383 = !DILocation(line: 76, column: 5, scope: !352)
!384 = !DILocation(line: 76, column: 10, scope: !352)
!385 = !DILocation(line: 76, column: 24, scope: !352)
!386 = !DILocation(line: 76, column: 32, scope: !352)
!387 = !DILocation(line: 77, column: 13, scope: !352)
!388 = !DILocation(line: 77, column: 19, scope: !352)
!389 = !DILocation(line: 77, column: 5, scope: !352)
!390 = distinct !DISubprogram(name: "fill", linkageName: "_Z4fillPNSt3__13setIsEEPNS_3mapIilNS_4lessIiEENS_9allocatorINS_4pairIilEEEEEE", scope: !3, file: !3, line: 112, type: !391, scopeLine: 113, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!391 = !DISubroutineType(types: !392)
!392 = !{null, !393, !394}
!393 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !125, size: 64)
!394 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !162, size: 64)
!395 = !DILocalVariable(name: "shorts", arg: 1, scope: !390, file: !3, line: 112, type: !393)
!396 = !DILocation(line: 112, column: 23, scope: !390)
!397 = !DILocalVariable(name: "squares", arg: 2, scope: !390, file: !3, line: 112, type: !394)
!398 = !DILocation(line: 112, column: 47, scope: !390)
!399 = !DILocalVariable(name: "i", scope: !400, file: !3, line: 114, type: !73)
!400 = distinct !DILexicalBlock(scope: !390, file: !3, line: 114, column: 5)
!401 = !DILocation(line: 114, column: 14, scope: !400)
!402 = !DILocation(line: 114, column: 10, scope: !400)
!403 = !DILocation(line: 114, column: 21, scope: !404)
!404 = distinct !DILexicalBlock(scope: !400, file: !3, line: 114, column: 5)
!405 = !DILocation(line: 114, column: 23, scope: !404)
!406 = !DILocation(line: 114, column: 5, scope: !400)
!407 = !DILocation(line: 115, column: 44, scope: !408)
!408 = distinct !DILexicalBlock(scope: !404, file: !3, line: 114, column: 34)
!409 = !DILocation(line: 115, column: 18, scope: !408)
!410 = !DILocation(line: 115, column: 26, scope: !408)
!411 = !DILocation(line: 115, column: 10, scope: !408)
!412 = !DILocation(line: 115, column: 35, scope: !408)
!413 = !DILocalVariable(name: "entry", scope: !408, file: !3, line: 116, type: !414)
!414 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !186, size: 64)
!415 = !DILocation(line: 116, column: 26, scope: !408)
!416 = !DILocation(line: 116, column: 42, scope: !408)
!417 = !DILocation(line: 116, column: 51, scope: !408)
!418 = !DILocation(line: 116, column: 34, scope: !408)
!419 = !DILocation(line: 117, column: 24, scope: !408)
!420 = !DILocation(line: 117, column: 9, scope: !408)
!421 = !DILocation(line: 117, column: 16, scope: !408)
!422 = !DILocation(line: 117, column: 22, scope: !408)
!423 = !DILocation(line: 118, column: 25, scope: !408)
!424 = !DILocation(line: 118, column: 29, scope: !408)
!425 = !DILocation(line: 118, column: 27, scope: !408)
!426 = !DILocation(line: 118, column: 9, scope: !408)
!427 = !DILocation(line: 118, column: 16, scope: !408)
!428 = !DILocation(line: 118, column: 23, scope: !408)
!429 = !DILocation(line: 119, column: 5, scope: !408)
!430 = !DILocation(line: 114, column: 30, scope: !404)
!431 = !DILocation(line: 114, column: 5, scope: !404)
!432 = distinct !{!432, !406, !433, !434}
!433 = !DILocation(line: 119, column: 5, scope: !400)
!434 = !{!"llvm.loop.mustprogress"}
!435 = !DILocation(line: 120, column: 1, scope: !390)
!436 = distinct !DISubprogram(name: "append<short>", linkageName: "_Z6appendIsEPT_PNSt3__14TreeIS0_EE", scope: !3, file: !3, line: 58, type: !437, scopeLine: 59, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, templateParams: !156, retainedNodes: !4)
!437 = !DISubroutineType(types: !438)
!438 = !{!439, !440}
!439 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!440 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !128, size: 64)
!441 = !DILocalVariable(name: "tree", arg: 1, scope: !436, file: !3, line: 58, type: !440)
!442 = !DILocation(line: 58, column: 39, scope: !436)
!443 = !DILocalVariable(name: "node", scope: !436, file: !3, line: 60, type: !11)
!444 = !DILocation(line: 60, column: 18, scope: !436)
!445 = !DILocation(line: 60, column: 49, scope: !436)
!446 = !DILocation(line: 60, column: 40, scope: !436)
!447 = !DILocation(line: 60, column: 25, scope: !436)
!448 = !DILocalVariable(name: "top", scope: !436, file: !3, line: 61, type: !131)
!449 = !DILocation(line: 61, column: 10, scope: !436)
!450 = !DILocation(line: 61, column: 17, scope: !436)
!451 = !DILocation(line: 61, column: 23, scope: !436)
!452 = !DILocation(line: 61, column: 32, scope: !436)
!453 = !DILocation(line: 62, column: 21, scope: !436)
!454 = !DILocation(line: 62, column: 26, scope: !436)
!455 = !DILocation(line: 62, column: 5, scope: !436)
!456 = !DILocation(line: 62, column: 11, scope: !436)
!457 = !DILocation(line: 62, column: 19, scope: !436)
!458 = !DILocation(line: 63, column: 23, scope: !436)
!459 = !DILocation(line: 63, column: 5, scope: !436)
!460 = !DILocation(line: 63, column: 11, scope: !436)
!461 = !DILocation(line: 63, column: 21, scope: !436)
!462 = !DILocation(line: 64, column: 20, scope: !436)
!463 = !DILocation(line: 64, column: 5, scope: !436)
!464 = !DILocation(line: 64, column: 10, scope: !436)
!465 = !DILocation(line: 64, column: 18, scope: !436)
!466 = !DILocation(line: 65, column: 5, scope: !436)
!467 = !DILocation(line: 65, column: 11, scope: !436)
!468 = !DILocation(line: 65, column: 20, scope: !436)
!469 = !DILocation(line: 65, column: 28, scope: !436)
!470 = !DILocation(line: 66, column: 13, scope: !436)
!471 = !DILocation(line: 66, column: 19, scope: !436)
!472 = !DILocation(line: 66, column: 5, scope: !436)
!473 = distinct !DISubprogram(name: "append<std::__1::pair<int, long> >", linkageName: "_Z6appendINSt3__14pairIilEEEPT_PNS0_4TreeIS3_EE", scope: !3, file: !3, line: 58, type: !474, scopeLine: 59, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, templateParams: !184, retainedNodes: !4)
!474 = !DISubroutineType(types: !475)
!475 = !{!414, !476}
!476 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !165, size: 64)
!477 = !DILocalVariable(name: "tree", arg: 1, scope: !473, file: !3, line: 58, type: !476)
!478 = !DILocation(line: 58, column: 39, scope: !473)
!479 = !DILocalVariable(name: "node", scope: !473, file: !3, line: 60, type: !13)
!480 = !DILocation(line: 60, column: 18, scope: !473)
!481 = !DILocation(line: 60, column: 49, scope: !473)
!482 = !DILocation(line: 60, column: 40, scope: !473)
!483 = !DILocation(line: 60, column: 25, scope: !473)
!484 = !DILocalVariable(name: "top", scope: !473, file: !3, line: 61, type: !131)
!485 = !DILocation(line: 61, column: 10, scope: !473)
!486 = !DILocation(line: 61, column: 17, scope: !473)
!487 = !DILocation(line: 61, column: 23, scope: !473)
!488 = !DILocation(line: 61, column: 32, scope: !473)
!489 = !DILocation(line: 62, column: 21, scope: !473)
!490 = !DILocation(line: 62, column: 26, scope: !473)
!491 = !DILocation(line: 62, column: 5, scope: !473)
!492 = !DILocation(line: 62, column: 11, scope: !473)
!493 = !DILocation(line: 62, column: 19, scope: !473)
!494 = !DILocation(line: 63, column: 23, scope: !473)
!495 = !DILocation(line: 63, column: 5, scope: !473)
!496 = !DILocation(line: 63, column: 11, scope: !473)
!497 = !DILocation(line: 63, column: 21, scope: !473)
!498 = !DILocation(line: 64, column: 20, scope: !473)
!499 = !DILocation(line: 64, column: 5, scope: !473)
!500 = !DILocation(line: 64, column: 10, scope: !473)
!501 = !DILocation(line: 64, column: 18, scope: !473)
!502 = !DILocation(line: 65, column: 5, scope: !473)
!503 = !DILocation(line: 65, column: 11, scope: !473)
!504 = !DILocation(line: 65, column: 20, scope: !473)
!505 = !DILocation(line: 65, column: 28, scope: !473)
!506 = !DILocation(line: 66, column: 13, scope: !473)
!507 = !DILocation(line: 66, column: 19, scope: !473)
!508 = !DILocation(line: 66, column: 5, scope: !473)
!509 = distinct !DISubprogram(name: "fill", linkageName: "_Z4fillPNSt3__110shared_ptrI4ItemEEPNS_6vectorIS1_EEPNS_6CountsE", scope: !3, file: !3, line: 122, type: !510, scopeLine: 123, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!510 = !DISubroutineType(types: !511)
!511 = !{null, !512, !302, !214}
!512 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !210, size: 64)
!513 = !DILocalVariable(name: "shared", arg: 1, scope: !509, file: !3, line: 122, type: !512)
!514 = !DILocation(line: 122, column: 29, scope: !509)
!515 = !DILocalVariable(name: "items", arg: 2, scope: !509, file: !3, line: 122, type: !302)
!516 = !DILocation(line: 122, column: 51, scope: !509)
!517 = !DILocalVariable(name: "counts", arg: 3, scope: !509, file: !3, line: 122, type: !214)
!518 = !DILocation(line: 122, column: 66, scope: !509)
!519 = !DILocation(line: 124, column: 5, scope: !509)
!520 = !DILocation(line: 124, column: 13, scope: !509)
!521 = !DILocation(line: 124, column: 20, scope: !509)
!522 = !DILocation(line: 125, column: 22, scope: !509)
!523 = !DILocation(line: 125, column: 29, scope: !509)
!524 = !DILocation(line: 125, column: 38, scope: !509)
!525 = !DILocation(line: 125, column: 5, scope: !509)
!526 = !DILocation(line: 125, column: 13, scope: !509)
!527 = !DILocation(line: 125, column: 20, scope: !509)
!528 = !DILocation(line: 126, column: 24, scope: !509)
!529 = !DILocation(line: 126, column: 5, scope: !509)
!530 = !DILocation(line: 126, column: 13, scope: !509)
!531 = !DILocation(line: 126, column: 22, scope: !509)
!532 = !DILocation(line: 127, column: 1, scope: !509)
!533 = distinct !DISubprogram(name: "stop", linkageName: "_Z4stopRKNSt3__16vectorI4ItemEE", scope: !3, file: !3, line: 138, type: !534, scopeLine: 138, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!534 = !DISubroutineType(types: !535)
!535 = !{!18, !536}
!536 = !DIDerivedType(tag: DW_TAG_reference_type, baseType: !537, size: 64)
!537 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !78)
!538 = !DILocalVariable(name: "all", arg: 1, scope: !533, file: !3, line: 138, type: !536)
!539 = !DILocation(line: 138, column: 31, scope: !533)
!540 = !DILocation(line: 138, column: 45, scope: !533)
!541 = !DILocation(line: 138, column: 49, scope: !533)
!542 = !DILocation(line: 138, column: 59, scope: !533)
!543 = !DILocation(line: 138, column: 38, scope: !533)
!544 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 140, type: !545, scopeLine: 141, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!545 = !DISubroutineType(types: !546)
!546 = !{!73}
!547 = !DILocation(line: 142, column: 5, scope: !544)
!548 = !DILocation(line: 143, column: 5, scope: !544)
!549 = !DILocation(line: 144, column: 5, scope: !544)
!550 = !DILocation(line: 145, column: 5, scope: !544)
!551 = !DILocation(line: 146, column: 5, scope: !544)
!552 = !DILocation(line: 147, column: 5, scope: !544)
!553 = !DILocation(line: 148, column: 1, scope: !544)
