; ModuleID = 'growing.c'
source_filename = "growing.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.header = type { i64, %struct.header* }

@free_list = global %struct.header* null, align 8, !dbg !0
@arena_used = global i64 0, align 8, !dbg !24
@arena = global [1024 x i64] zeroinitializer, align 8, !dbg !19
@.str = private unnamed_addr constant [5 x i8] c"item\00", align 1

; Function Attrs: noinline nounwind optnone
define i8* @malloc(i64 zeroext %0) #0 !dbg !32 {
  %2 = alloca i8*, align 8
  %3 = alloca i64, align 8
  %4 = alloca %struct.header**, align 8
  %5 = alloca %struct.header*, align 8
  %6 = alloca i64*, align 8
  %7 = alloca %struct.header*, align 8
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !35, metadata !DIExpression()), !dbg !36
  %8 = load i64, i64* %3, align 8, !dbg !37
  %9 = add i64 %8, 7, !dbg !38
  %10 = udiv i64 %9, 8, !dbg !39
  %11 = mul i64 %10, 8, !dbg !40
  store i64 %11, i64* %3, align 8, !dbg !41
  call void @llvm.dbg.declare(metadata %struct.header*** %4, metadata !42, metadata !DIExpression()), !dbg !45
  store %struct.header** @free_list, %struct.header*** %4, align 8, !dbg !45
  br label %12, !dbg !46

12:                                               ; preds = %33, %1
  %13 = load %struct.header**, %struct.header*** %4, align 8, !dbg !47
  %14 = load %struct.header*, %struct.header** %13, align 8, !dbg !49
  %15 = icmp ne %struct.header* %14, null, !dbg !50
  br i1 %15, label %16, label %37, !dbg !50

16:                                               ; preds = %12
  call void @llvm.dbg.declare(metadata %struct.header** %5, metadata !51, metadata !DIExpression()), !dbg !53
  %17 = load %struct.header**, %struct.header*** %4, align 8, !dbg !54
  %18 = load %struct.header*, %struct.header** %17, align 8, !dbg !55
  store %struct.header* %18, %struct.header** %5, align 8, !dbg !53
  %19 = load %struct.header*, %struct.header** %5, align 8, !dbg !56
  %20 = getelementptr inbounds %struct.header, %struct.header* %19, i32 0, i32 0, !dbg !58
  %21 = load i64, i64* %20, align 8, !dbg !58
  %22 = load i64, i64* %3, align 8, !dbg !59
  %23 = icmp uge i64 %21, %22, !dbg !60
  br i1 %23, label %24, label %32, !dbg !61

24:                                               ; preds = %16
  %25 = load %struct.header*, %struct.header** %5, align 8, !dbg !62
  %26 = getelementptr inbounds %struct.header, %struct.header* %25, i32 0, i32 1, !dbg !64
  %27 = load %struct.header*, %struct.header** %26, align 8, !dbg !64
  %28 = load %struct.header**, %struct.header*** %4, align 8, !dbg !65
  store %struct.header* %27, %struct.header** %28, align 8, !dbg !66
  %29 = load %struct.header*, %struct.header** %5, align 8, !dbg !67
  %30 = getelementptr inbounds %struct.header, %struct.header* %29, i64 1, !dbg !68
  %31 = bitcast %struct.header* %30 to i8*, !dbg !67
  store i8* %31, i8** %2, align 8, !dbg !69
  br label %60, !dbg !69

32:                                               ; preds = %16
  br label %33, !dbg !70

33:                                               ; preds = %32
  %34 = load %struct.header**, %struct.header*** %4, align 8, !dbg !71
  %35 = load %struct.header*, %struct.header** %34, align 8, !dbg !72
  %36 = getelementptr inbounds %struct.header, %struct.header* %35, i32 0, i32 1, !dbg !73
  store %struct.header** %36, %struct.header*** %4, align 8, !dbg !74
  br label %12, !dbg !75, !llvm.loop !76

37:                                               ; preds = %12
  %38 = load i64, i64* @arena_used, align 8, !dbg !79
  %39 = add i64 %38, 16, !dbg !81
  %40 = load i64, i64* %3, align 8, !dbg !82
  %41 = add i64 %39, %40, !dbg !83
  %42 = icmp ugt i64 %41, 8192, !dbg !84
  br i1 %42, label %43, label %44, !dbg !85

43:                                               ; preds = %37
  store i8* null, i8** %2, align 8, !dbg !86
  br label %60, !dbg !86

44:                                               ; preds = %37
  call void @llvm.dbg.declare(metadata i64** %6, metadata !87, metadata !DIExpression()), !dbg !88
  %45 = load i64, i64* @arena_used, align 8, !dbg !89
  %46 = udiv i64 %45, 8, !dbg !90
  %47 = getelementptr inbounds [1024 x i64], [1024 x i64]* @arena, i64 0, i64 %46, !dbg !91
  store i64* %47, i64** %6, align 8, !dbg !88
  call void @llvm.dbg.declare(metadata %struct.header** %7, metadata !92, metadata !DIExpression()), !dbg !93
  %48 = load i64*, i64** %6, align 8, !dbg !94
  %49 = bitcast i64* %48 to %struct.header*, !dbg !95
  store %struct.header* %49, %struct.header** %7, align 8, !dbg !93
  %50 = load i64, i64* %3, align 8, !dbg !96
  %51 = add i64 16, %50, !dbg !97
  %52 = load i64, i64* @arena_used, align 8, !dbg !98
  %53 = add i64 %52, %51, !dbg !98
  store i64 %53, i64* @arena_used, align 8, !dbg !98
  %54 = load i64, i64* %3, align 8, !dbg !99
  %55 = load %struct.header*, %struct.header** %7, align 8, !dbg !100
  %56 = getelementptr inbounds %struct.header, %struct.header* %55, i32 0, i32 0, !dbg !101
  store i64 %54, i64* %56, align 8, !dbg !102
  %57 = load %struct.header*, %struct.header** %7, align 8, !dbg !103
  %58 = getelementptr inbounds %struct.header, %struct.header* %57, i64 1, !dbg !104
  %59 = bitcast %struct.header* %58 to i8*, !dbg !103
  store i8* %59, i8** %2, align 8, !dbg !105
  br label %60, !dbg !105

60:                                               ; preds = %44, %43, %24
  %61 = load i8*, i8** %2, align 8, !dbg !106
  ret i8* %61, !dbg !106
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define void @free(i8* %0) #0 !dbg !107 {
  %2 = alloca i8*, align 8
  %3 = alloca %struct.header*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !110, metadata !DIExpression()), !dbg !111
  %4 = load i8*, i8** %2, align 8, !dbg !112
  %5 = icmp ne i8* %4, null, !dbg !112
  br i1 %5, label %7, label %6, !dbg !114

6:                                                ; preds = %1
  br label %16, !dbg !115

7:                                                ; preds = %1
  call void @llvm.dbg.declare(metadata %struct.header** %3, metadata !116, metadata !DIExpression()), !dbg !117
  %8 = load i8*, i8** %2, align 8, !dbg !118
  %9 = ptrtoint i8* %8 to i64, !dbg !119
  %10 = sub i64 %9, 16, !dbg !120
  %11 = inttoptr i64 %10 to %struct.header*, !dbg !121
  store %struct.header* %11, %struct.header** %3, align 8, !dbg !117
  %12 = load %struct.header*, %struct.header** @free_list, align 8, !dbg !122
  %13 = load %struct.header*, %struct.header** %3, align 8, !dbg !123
  %14 = getelementptr inbounds %struct.header, %struct.header* %13, i32 0, i32 1, !dbg !124
  store %struct.header* %12, %struct.header** %14, align 8, !dbg !125
  %15 = load %struct.header*, %struct.header** %3, align 8, !dbg !126
  store %struct.header* %15, %struct.header** @free_list, align 8, !dbg !127
  br label %16, !dbg !128

16:                                               ; preds = %7, %6
  ret void, !dbg !128
}

; Function Attrs: noinline nounwind optnone
define i8* @calloc(i64 zeroext %0, i64 zeroext %1) #0 !dbg !129 {
  %3 = alloca i64, align 8
  %4 = alloca i64, align 8
  %5 = alloca i8*, align 8
  %6 = alloca i64, align 8
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !133, metadata !DIExpression()), !dbg !134
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !135, metadata !DIExpression()), !dbg !136
  call void @llvm.dbg.declare(metadata i8** %5, metadata !137, metadata !DIExpression()), !dbg !140
  %7 = load i64, i64* %3, align 8, !dbg !141
  %8 = load i64, i64* %4, align 8, !dbg !142
  %9 = mul i64 %7, %8, !dbg !143
  %10 = call i8* @malloc(i64 zeroext %9) #2, !dbg !144
  store i8* %10, i8** %5, align 8, !dbg !140
  call void @llvm.dbg.declare(metadata i64* %6, metadata !145, metadata !DIExpression()), !dbg !147
  store i64 0, i64* %6, align 8, !dbg !147
  br label %11, !dbg !148

11:                                               ; preds = %21, %2
  %12 = load i64, i64* %6, align 8, !dbg !149
  %13 = load i64, i64* %3, align 8, !dbg !151
  %14 = load i64, i64* %4, align 8, !dbg !152
  %15 = mul i64 %13, %14, !dbg !153
  %16 = icmp ult i64 %12, %15, !dbg !154
  br i1 %16, label %17, label %24, !dbg !155

17:                                               ; preds = %11
  %18 = load i8*, i8** %5, align 8, !dbg !156
  %19 = load i64, i64* %6, align 8, !dbg !157
  %20 = getelementptr inbounds i8, i8* %18, i64 %19, !dbg !156
  store i8 0, i8* %20, align 1, !dbg !158
  br label %21, !dbg !156

21:                                               ; preds = %17
  %22 = load i64, i64* %6, align 8, !dbg !159
  %23 = add i64 %22, 1, !dbg !159
  store i64 %23, i64* %6, align 8, !dbg !159
  br label %11, !dbg !160, !llvm.loop !161

24:                                               ; preds = %11
  %25 = load i8*, i8** %5, align 8, !dbg !163
  ret i8* %25, !dbg !164
}

; Function Attrs: noinline nounwind optnone
define i8* @realloc(i8* %0, i64 zeroext %1) #0 !dbg !165 {
  %3 = alloca i8*, align 8
  %4 = alloca i8*, align 8
  %5 = alloca i64, align 8
  %6 = alloca i64, align 8
  %7 = alloca i8*, align 8
  %8 = alloca i8*, align 8
  %9 = alloca i64, align 8
  store i8* %0, i8** %4, align 8
  call void @llvm.dbg.declare(metadata i8** %4, metadata !168, metadata !DIExpression()), !dbg !169
  store i64 %1, i64* %5, align 8
  call void @llvm.dbg.declare(metadata i64* %5, metadata !170, metadata !DIExpression()), !dbg !171
  call void @llvm.dbg.declare(metadata i64* %6, metadata !172, metadata !DIExpression()), !dbg !173
  %10 = load i8*, i8** %4, align 8, !dbg !174
  %11 = icmp ne i8* %10, null, !dbg !174
  br i1 %11, label %12, label %18, !dbg !174

12:                                               ; preds = %2
  %13 = load i8*, i8** %4, align 8, !dbg !175
  %14 = ptrtoint i8* %13 to i64, !dbg !176
  %15 = sub i64 %14, 16, !dbg !177
  %16 = inttoptr i64 %15 to i64*, !dbg !178
  %17 = load i64, i64* %16, align 8, !dbg !179
  br label %19, !dbg !174

18:                                               ; preds = %2
  br label %19, !dbg !174

19:                                               ; preds = %18, %12
  %20 = phi i64 [ %17, %12 ], [ 0, %18 ], !dbg !174
  store i64 %20, i64* %6, align 8, !dbg !173
  %21 = load i8*, i8** %4, align 8, !dbg !180
  %22 = icmp ne i8* %21, null, !dbg !180
  br i1 %22, label %23, label %29, !dbg !182

23:                                               ; preds = %19
  %24 = load i64, i64* %5, align 8, !dbg !183
  %25 = load i64, i64* %6, align 8, !dbg !184
  %26 = icmp ule i64 %24, %25, !dbg !185
  br i1 %26, label %27, label %29, !dbg !186

27:                                               ; preds = %23
  %28 = load i8*, i8** %4, align 8, !dbg !187
  store i8* %28, i8** %3, align 8, !dbg !188
  br label %51, !dbg !188

29:                                               ; preds = %23, %19
  call void @llvm.dbg.declare(metadata i8** %7, metadata !189, metadata !DIExpression()), !dbg !190
  %30 = load i8*, i8** %4, align 8, !dbg !191
  store i8* %30, i8** %7, align 8, !dbg !190
  call void @llvm.dbg.declare(metadata i8** %8, metadata !192, metadata !DIExpression()), !dbg !193
  %31 = load i64, i64* %5, align 8, !dbg !194
  %32 = call i8* @malloc(i64 zeroext %31) #2, !dbg !195
  store i8* %32, i8** %8, align 8, !dbg !193
  call void @llvm.dbg.declare(metadata i64* %9, metadata !196, metadata !DIExpression()), !dbg !198
  store i64 0, i64* %9, align 8, !dbg !198
  br label %33, !dbg !199

33:                                               ; preds = %45, %29
  %34 = load i64, i64* %9, align 8, !dbg !200
  %35 = load i64, i64* %6, align 8, !dbg !202
  %36 = icmp ult i64 %34, %35, !dbg !203
  br i1 %36, label %37, label %48, !dbg !204

37:                                               ; preds = %33
  %38 = load i8*, i8** %7, align 8, !dbg !205
  %39 = load i64, i64* %9, align 8, !dbg !206
  %40 = getelementptr inbounds i8, i8* %38, i64 %39, !dbg !205
  %41 = load i8, i8* %40, align 1, !dbg !205
  %42 = load i8*, i8** %8, align 8, !dbg !207
  %43 = load i64, i64* %9, align 8, !dbg !208
  %44 = getelementptr inbounds i8, i8* %42, i64 %43, !dbg !207
  store i8 %41, i8* %44, align 1, !dbg !209
  br label %45, !dbg !207

45:                                               ; preds = %37
  %46 = load i64, i64* %9, align 8, !dbg !210
  %47 = add i64 %46, 1, !dbg !210
  store i64 %47, i64* %9, align 8, !dbg !210
  br label %33, !dbg !211, !llvm.loop !212

48:                                               ; preds = %33
  %49 = load i8*, i8** %4, align 8, !dbg !214
  call void @free(i8* %49) #2, !dbg !215
  %50 = load i8*, i8** %8, align 8, !dbg !216
  store i8* %50, i8** %3, align 8, !dbg !217
  br label %51, !dbg !217

51:                                               ; preds = %48, %27
  %52 = load i8*, i8** %3, align 8, !dbg !218
  ret i8* %52, !dbg !218
}

; Function Attrs: noinline nounwind optnone
define signext i32 @posix_memalign(i8** %0, i64 zeroext %1, i64 zeroext %2) #0 !dbg !219 {
  %4 = alloca i8**, align 8
  %5 = alloca i64, align 8
  %6 = alloca i64, align 8
  %7 = alloca i64, align 8
  store i8** %0, i8*** %4, align 8
  call void @llvm.dbg.declare(metadata i8*** %4, metadata !224, metadata !DIExpression()), !dbg !225
  store i64 %1, i64* %5, align 8
  call void @llvm.dbg.declare(metadata i64* %5, metadata !226, metadata !DIExpression()), !dbg !227
  store i64 %2, i64* %6, align 8
  call void @llvm.dbg.declare(metadata i64* %6, metadata !228, metadata !DIExpression()), !dbg !229
  call void @llvm.dbg.declare(metadata i64* %7, metadata !230, metadata !DIExpression()), !dbg !231
  %8 = load i64, i64* %6, align 8, !dbg !232
  %9 = load i64, i64* %5, align 8, !dbg !233
  %10 = add i64 %8, %9, !dbg !234
  %11 = add i64 %10, 16, !dbg !235
  %12 = call i8* @malloc(i64 zeroext %11) #2, !dbg !236
  %13 = ptrtoint i8* %12 to i64, !dbg !237
  %14 = add i64 %13, 16, !dbg !238
  store i64 %14, i64* %7, align 8, !dbg !231
  %15 = load i64, i64* %7, align 8, !dbg !239
  %16 = sub i64 0, %15, !dbg !240
  %17 = load i64, i64* %5, align 8, !dbg !241
  %18 = urem i64 %16, %17, !dbg !242
  %19 = load i64, i64* %7, align 8, !dbg !243
  %20 = add i64 %19, %18, !dbg !243
  store i64 %20, i64* %7, align 8, !dbg !243
  %21 = load i64, i64* %6, align 8, !dbg !244
  %22 = load i64, i64* %7, align 8, !dbg !245
  %23 = sub i64 %22, 16, !dbg !246
  %24 = inttoptr i64 %23 to i64*, !dbg !247
  store i64 %21, i64* %24, align 8, !dbg !248
  %25 = load i64, i64* %7, align 8, !dbg !249
  %26 = inttoptr i64 %25 to i8*, !dbg !250
  %27 = load i8**, i8*** %4, align 8, !dbg !251
  store i8* %26, i8** %27, align 8, !dbg !252
  ret i32 0, !dbg !253
}

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !254 {
  %1 = alloca i64**, align 8
  %2 = alloca i64**, align 8
  %3 = alloca i64, align 8
  %4 = alloca i64**, align 8
  %5 = alloca i64, align 8
  call void @llvm.dbg.declare(metadata i64*** %1, metadata !257, metadata !DIExpression()), !dbg !258
  store i64** null, i64*** %1, align 8, !dbg !258
  call void @llvm.dbg.declare(metadata i64*** %2, metadata !259, metadata !DIExpression()), !dbg !260
  store i64** null, i64*** %2, align 8, !dbg !260
  call void @llvm.dbg.declare(metadata i64* %3, metadata !261, metadata !DIExpression()), !dbg !263
  store i64 0, i64* %3, align 8, !dbg !263
  br label %6, !dbg !264

6:                                                ; preds = %44, %0
  %7 = load i64, i64* %3, align 8, !dbg !265
  %8 = icmp slt i64 %7, 6, !dbg !267
  br i1 %8, label %9, label %47, !dbg !268

9:                                                ; preds = %6
  call void @llvm.dbg.declare(metadata i64*** %4, metadata !269, metadata !DIExpression()), !dbg !271
  %10 = load i64**, i64*** %1, align 8, !dbg !272
  store i64** %10, i64*** %4, align 8, !dbg !271
  %11 = load i64**, i64*** %1, align 8, !dbg !273
  %12 = bitcast i64** %11 to i8*, !dbg !273
  %13 = load i64, i64* %3, align 8, !dbg !274
  %14 = sdiv i64 %13, 2, !dbg !275
  %15 = add nsw i64 %14, 1, !dbg !276
  %16 = mul nsw i64 %15, 16, !dbg !277
  %17 = call i8* @realloc(i8* %12, i64 zeroext %16) #2, !dbg !278
  %18 = bitcast i8* %17 to i64**, !dbg !278
  store i64** %18, i64*** %1, align 8, !dbg !279
  %19 = load i64**, i64*** %4, align 8, !dbg !280
  %20 = icmp ne i64** %19, null, !dbg !280
  br i1 %20, label %21, label %32, !dbg !280

21:                                               ; preds = %9
  %22 = load i64**, i64*** %2, align 8, !dbg !281
  %23 = ptrtoint i64** %22 to i64, !dbg !282
  %24 = load i64**, i64*** %1, align 8, !dbg !283
  %25 = ptrtoint i64** %24 to i64, !dbg !284
  %26 = load i64**, i64*** %4, align 8, !dbg !285
  %27 = ptrtoint i64** %26 to i64, !dbg !286
  %28 = sub i64 %25, %27, !dbg !287
  %29 = add i64 %23, %28, !dbg !288
  %30 = inttoptr i64 %29 to i64**, !dbg !289
  %31 = getelementptr inbounds i64*, i64** %30, i64 1, !dbg !290
  br label %34, !dbg !280

32:                                               ; preds = %9
  %33 = load i64**, i64*** %1, align 8, !dbg !291
  br label %34, !dbg !280

34:                                               ; preds = %32, %21
  %35 = phi i64** [ %31, %21 ], [ %33, %32 ], !dbg !280
  store i64** %35, i64*** %2, align 8, !dbg !292
  %36 = call i8* @calloc(i64 zeroext 1, i64 zeroext 8) #2, !dbg !293
  %37 = bitcast i8* %36 to i64*, !dbg !293
  %38 = load i64**, i64*** %2, align 8, !dbg !294
  store i64* %37, i64** %38, align 8, !dbg !295
  %39 = load i64, i64* %3, align 8, !dbg !296
  %40 = load i64**, i64*** %2, align 8, !dbg !297
  %41 = load i64*, i64** %40, align 8, !dbg !298
  %42 = load i64, i64* %41, align 8, !dbg !299
  %43 = add nsw i64 %42, %39, !dbg !299
  store i64 %43, i64* %41, align 8, !dbg !299
  br label %44, !dbg !300

44:                                               ; preds = %34
  %45 = load i64, i64* %3, align 8, !dbg !301
  %46 = add nsw i64 %45, 1, !dbg !301
  store i64 %46, i64* %3, align 8, !dbg !301
  br label %6, !dbg !302, !llvm.loop !303

47:                                               ; preds = %6
  call void @llvm.dbg.declare(metadata i64* %5, metadata !305, metadata !DIExpression()), !dbg !307
  store i64 0, i64* %5, align 8, !dbg !307
  br label %48, !dbg !308

48:                                               ; preds = %62, %47
  %49 = load i64, i64* %5, align 8, !dbg !309
  %50 = icmp slt i64 %49, 6, !dbg !311
  br i1 %50, label %51, label %65, !dbg !312

51:                                               ; preds = %48
  %52 = load i64**, i64*** %1, align 8, !dbg !313
  %53 = load i64, i64* %5, align 8, !dbg !315
  %54 = getelementptr inbounds i64*, i64** %52, i64 %53, !dbg !313
  %55 = load i64*, i64** %54, align 8, !dbg !313
  %56 = load i64, i64* %55, align 8, !dbg !316
  call void @show(i8* getelementptr inbounds ([5 x i8], [5 x i8]* @.str, i64 0, i64 0), i64 signext %56) #2, !dbg !317
  %57 = load i64**, i64*** %1, align 8, !dbg !318
  %58 = load i64, i64* %5, align 8, !dbg !319
  %59 = getelementptr inbounds i64*, i64** %57, i64 %58, !dbg !318
  %60 = load i64*, i64** %59, align 8, !dbg !318
  %61 = bitcast i64* %60 to i8*, !dbg !318
  call void @free(i8* %61) #2, !dbg !320
  br label %62, !dbg !321

62:                                               ; preds = %51
  %63 = load i64, i64* %5, align 8, !dbg !322
  %64 = add nsw i64 %63, 1, !dbg !322
  store i64 %64, i64* %5, align 8, !dbg !322
  br label %48, !dbg !323, !llvm.loop !324

65:                                               ; preds = %48
  %66 = load i64**, i64*** %1, align 8, !dbg !326
  %67 = bitcast i64** %66 to i8*, !dbg !326
  call void @free(i8* %67) #2, !dbg !327
  ret i32 0, !dbg !328
}

; Function Attrs: noinline nounwind optnone
define internal void @show(i8* %0, i64 signext %1) #0 !dbg !329 {
  %3 = alloca i8*, align 8
  %4 = alloca i64, align 8
  store i8* %0, i8** %3, align 8
  call void @llvm.dbg.declare(metadata i8** %3, metadata !335, metadata !DIExpression()), !dbg !336
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !337, metadata !DIExpression()), !dbg !338
  br label %5, !dbg !339

5:                                                ; preds = %9, %2
  %6 = load i8*, i8** %3, align 8, !dbg !340
  %7 = load i8, i8* %6, align 1, !dbg !341
  %8 = icmp ne i8 %7, 0, !dbg !339
  br i1 %8, label %9, label %14, !dbg !339

9:                                                ; preds = %5
  %10 = load i8*, i8** %3, align 8, !dbg !342
  %11 = getelementptr inbounds i8, i8* %10, i32 1, !dbg !342
  store i8* %11, i8** %3, align 8, !dbg !342
  %12 = load i8, i8* %10, align 1, !dbg !343
  %13 = sext i8 %12 to i64, !dbg !343
  call void @put_char(i64 signext %13) #2, !dbg !344
  br label %5, !dbg !339, !llvm.loop !345

14:                                               ; preds = %5
  call void @put_char(i64 signext 61) #2, !dbg !347
  %15 = load i64, i64* %4, align 8, !dbg !348
  call void @put_dec(i64 signext %15) #2, !dbg !349
  call void @put_char(i64 signext 10) #2, !dbg !350
  ret void, !dbg !351
}

; Function Attrs: noinline nounwind optnone
define internal void @put_char(i64 signext %0) #0 !dbg !352 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !355, metadata !DIExpression()), !dbg !356
  %3 = load i64, i64* %2, align 8, !dbg !357
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #3, !dbg !358, !srcloc !359
  ret void, !dbg !360
}

; Function Attrs: noinline nounwind optnone
define internal void @put_dec(i64 signext %0) #0 !dbg !361 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !362, metadata !DIExpression()), !dbg !363
  %3 = load i64, i64* %2, align 8, !dbg !364
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #3, !dbg !365, !srcloc !366
  ret void, !dbg !367
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }
attributes #3 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!26, !27, !28, !29, !30}
!llvm.ident = !{!31}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "free_list", scope: !2, file: !8, line: 9, type: !6, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !18, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "growing.c", directory: ".")
!4 = !{}
!5 = !{!6, !11, !13, !14, !15}
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "header", file: !8, line: 2, size: 128, elements: !9)
!8 = !DIFile(filename: "./heap.h", directory: ".")
!9 = !{!10, !12}
!10 = !DIDerivedType(tag: DW_TAG_member, name: "size", scope: !7, file: !8, line: 3, baseType: !11, size: 64)
!11 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!12 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !7, file: !8, line: 4, baseType: !6, size: 64, offset: 64)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!14 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !16, size: 64)
!16 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !17, size: 64)
!17 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!18 = !{!19, !24, !0}
!19 = !DIGlobalVariableExpression(var: !20, expr: !DIExpression())
!20 = distinct !DIGlobalVariable(name: "arena", scope: !2, file: !8, line: 7, type: !21, isLocal: false, isDefinition: true)
!21 = !DICompositeType(tag: DW_TAG_array_type, baseType: !17, size: 65536, elements: !22)
!22 = !{!23}
!23 = !DISubrange(count: 1024)
!24 = !DIGlobalVariableExpression(var: !25, expr: !DIExpression())
!25 = distinct !DIGlobalVariable(name: "arena_used", scope: !2, file: !8, line: 8, type: !11, isLocal: false, isDefinition: true)
!26 = !{i32 7, !"Dwarf Version", i32 4}
!27 = !{i32 2, !"Debug Info Version", i32 3}
!28 = !{i32 1, !"wchar_size", i32 4}
!29 = !{i32 7, !"PIC Level", i32 1}
!30 = !{i32 7, !"frame-pointer", i32 2}
!31 = !{!"Debian clang version 13.0.1-11+b2"}
!32 = distinct !DISubprogram(name: "malloc", scope: !8, file: !8, line: 11, type: !33, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!33 = !DISubroutineType(types: !34)
!34 = !{!14, !11}
!35 = !DILocalVariable(name: "size", arg: 1, scope: !32, file: !8, line: 11, type: !11)
!36 = !DILocation(line: 11, column: 28, scope: !32)
!37 = !DILocation(line: 13, column: 10, scope: !32)
!38 = !DILocation(line: 13, column: 15, scope: !32)
!39 = !DILocation(line: 13, column: 20, scope: !32)
!40 = !DILocation(line: 13, column: 24, scope: !32)
!41 = !DILocation(line: 13, column: 7, scope: !32)
!42 = !DILocalVariable(name: "link", scope: !43, file: !8, line: 14, type: !44)
!43 = distinct !DILexicalBlock(scope: !32, file: !8, line: 14, column: 2)
!44 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!45 = !DILocation(line: 14, column: 23, scope: !43)
!46 = !DILocation(line: 14, column: 7, scope: !43)
!47 = !DILocation(line: 14, column: 43, scope: !48)
!48 = distinct !DILexicalBlock(scope: !43, file: !8, line: 14, column: 2)
!49 = !DILocation(line: 14, column: 42, scope: !48)
!50 = !DILocation(line: 14, column: 2, scope: !43)
!51 = !DILocalVariable(name: "found", scope: !52, file: !8, line: 15, type: !6)
!52 = distinct !DILexicalBlock(scope: !48, file: !8, line: 14, column: 72)
!53 = !DILocation(line: 15, column: 18, scope: !52)
!54 = !DILocation(line: 15, column: 27, scope: !52)
!55 = !DILocation(line: 15, column: 26, scope: !52)
!56 = !DILocation(line: 16, column: 7, scope: !57)
!57 = distinct !DILexicalBlock(scope: !52, file: !8, line: 16, column: 7)
!58 = !DILocation(line: 16, column: 14, scope: !57)
!59 = !DILocation(line: 16, column: 22, scope: !57)
!60 = !DILocation(line: 16, column: 19, scope: !57)
!61 = !DILocation(line: 16, column: 7, scope: !52)
!62 = !DILocation(line: 17, column: 12, scope: !63)
!63 = distinct !DILexicalBlock(scope: !57, file: !8, line: 16, column: 28)
!64 = !DILocation(line: 17, column: 19, scope: !63)
!65 = !DILocation(line: 17, column: 5, scope: !63)
!66 = !DILocation(line: 17, column: 10, scope: !63)
!67 = !DILocation(line: 18, column: 11, scope: !63)
!68 = !DILocation(line: 18, column: 17, scope: !63)
!69 = !DILocation(line: 18, column: 4, scope: !63)
!70 = !DILocation(line: 20, column: 2, scope: !52)
!71 = !DILocation(line: 14, column: 59, scope: !48)
!72 = !DILocation(line: 14, column: 58, scope: !48)
!73 = !DILocation(line: 14, column: 66, scope: !48)
!74 = !DILocation(line: 14, column: 54, scope: !48)
!75 = !DILocation(line: 14, column: 2, scope: !48)
!76 = distinct !{!76, !50, !77, !78}
!77 = !DILocation(line: 20, column: 2, scope: !43)
!78 = !{!"llvm.loop.mustprogress"}
!79 = !DILocation(line: 21, column: 6, scope: !80)
!80 = distinct !DILexicalBlock(scope: !32, file: !8, line: 21, column: 6)
!81 = !DILocation(line: 21, column: 17, scope: !80)
!82 = !DILocation(line: 21, column: 24, scope: !80)
!83 = !DILocation(line: 21, column: 22, scope: !80)
!84 = !DILocation(line: 21, column: 29, scope: !80)
!85 = !DILocation(line: 21, column: 6, scope: !32)
!86 = !DILocation(line: 22, column: 3, scope: !80)
!87 = !DILocalVariable(name: "start", scope: !32, file: !8, line: 23, type: !16)
!88 = !DILocation(line: 23, column: 8, scope: !32)
!89 = !DILocation(line: 23, column: 23, scope: !32)
!90 = !DILocation(line: 23, column: 34, scope: !32)
!91 = !DILocation(line: 23, column: 17, scope: !32)
!92 = !DILocalVariable(name: "fresh", scope: !32, file: !8, line: 24, type: !6)
!93 = !DILocation(line: 24, column: 17, scope: !32)
!94 = !DILocation(line: 24, column: 43, scope: !32)
!95 = !DILocation(line: 24, column: 25, scope: !32)
!96 = !DILocation(line: 25, column: 21, scope: !32)
!97 = !DILocation(line: 25, column: 19, scope: !32)
!98 = !DILocation(line: 25, column: 13, scope: !32)
!99 = !DILocation(line: 26, column: 16, scope: !32)
!100 = !DILocation(line: 26, column: 2, scope: !32)
!101 = !DILocation(line: 26, column: 9, scope: !32)
!102 = !DILocation(line: 26, column: 14, scope: !32)
!103 = !DILocation(line: 27, column: 9, scope: !32)
!104 = !DILocation(line: 27, column: 15, scope: !32)
!105 = !DILocation(line: 27, column: 2, scope: !32)
!106 = !DILocation(line: 28, column: 1, scope: !32)
!107 = distinct !DISubprogram(name: "free", scope: !8, file: !8, line: 30, type: !108, scopeLine: 31, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!108 = !DISubroutineType(types: !109)
!109 = !{null, !14}
!110 = !DILocalVariable(name: "block", arg: 1, scope: !107, file: !8, line: 30, type: !14)
!111 = !DILocation(line: 30, column: 17, scope: !107)
!112 = !DILocation(line: 32, column: 7, scope: !113)
!113 = distinct !DILexicalBlock(scope: !107, file: !8, line: 32, column: 6)
!114 = !DILocation(line: 32, column: 6, scope: !107)
!115 = !DILocation(line: 33, column: 3, scope: !113)
!116 = !DILocalVariable(name: "header", scope: !107, file: !8, line: 34, type: !6)
!117 = !DILocation(line: 34, column: 17, scope: !107)
!118 = !DILocation(line: 34, column: 61, scope: !107)
!119 = !DILocation(line: 34, column: 45, scope: !107)
!120 = !DILocation(line: 34, column: 67, scope: !107)
!121 = !DILocation(line: 34, column: 26, scope: !107)
!122 = !DILocation(line: 35, column: 17, scope: !107)
!123 = !DILocation(line: 35, column: 2, scope: !107)
!124 = !DILocation(line: 35, column: 10, scope: !107)
!125 = !DILocation(line: 35, column: 15, scope: !107)
!126 = !DILocation(line: 36, column: 14, scope: !107)
!127 = !DILocation(line: 36, column: 12, scope: !107)
!128 = !DILocation(line: 37, column: 1, scope: !107)
!129 = distinct !DISubprogram(name: "calloc", scope: !130, file: !130, line: 4, type: !131, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!130 = !DIFile(filename: "./resize.h", directory: ".")
!131 = !DISubroutineType(types: !132)
!132 = !{!14, !11, !11}
!133 = !DILocalVariable(name: "count", arg: 1, scope: !129, file: !130, line: 4, type: !11)
!134 = !DILocation(line: 4, column: 28, scope: !129)
!135 = !DILocalVariable(name: "size", arg: 2, scope: !129, file: !130, line: 4, type: !11)
!136 = !DILocation(line: 4, column: 49, scope: !129)
!137 = !DILocalVariable(name: "block", scope: !129, file: !130, line: 6, type: !138)
!138 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !139, size: 64)
!139 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!140 = !DILocation(line: 6, column: 8, scope: !129)
!141 = !DILocation(line: 6, column: 23, scope: !129)
!142 = !DILocation(line: 6, column: 31, scope: !129)
!143 = !DILocation(line: 6, column: 29, scope: !129)
!144 = !DILocation(line: 6, column: 16, scope: !129)
!145 = !DILocalVariable(name: "i", scope: !146, file: !130, line: 7, type: !11)
!146 = distinct !DILexicalBlock(scope: !129, file: !130, line: 7, column: 2)
!147 = !DILocation(line: 7, column: 21, scope: !146)
!148 = !DILocation(line: 7, column: 7, scope: !146)
!149 = !DILocation(line: 7, column: 28, scope: !150)
!150 = distinct !DILexicalBlock(scope: !146, file: !130, line: 7, column: 2)
!151 = !DILocation(line: 7, column: 32, scope: !150)
!152 = !DILocation(line: 7, column: 40, scope: !150)
!153 = !DILocation(line: 7, column: 38, scope: !150)
!154 = !DILocation(line: 7, column: 30, scope: !150)
!155 = !DILocation(line: 7, column: 2, scope: !146)
!156 = !DILocation(line: 8, column: 3, scope: !150)
!157 = !DILocation(line: 8, column: 9, scope: !150)
!158 = !DILocation(line: 8, column: 12, scope: !150)
!159 = !DILocation(line: 7, column: 47, scope: !150)
!160 = !DILocation(line: 7, column: 2, scope: !150)
!161 = distinct !{!161, !155, !162, !78}
!162 = !DILocation(line: 8, column: 14, scope: !146)
!163 = !DILocation(line: 9, column: 9, scope: !129)
!164 = !DILocation(line: 9, column: 2, scope: !129)
!165 = distinct !DISubprogram(name: "realloc", scope: !130, file: !130, line: 12, type: !166, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!166 = !DISubroutineType(types: !167)
!167 = !{!14, !14, !11}
!168 = !DILocalVariable(name: "block", arg: 1, scope: !165, file: !130, line: 12, type: !14)
!169 = !DILocation(line: 12, column: 21, scope: !165)
!170 = !DILocalVariable(name: "size", arg: 2, scope: !165, file: !130, line: 12, type: !11)
!171 = !DILocation(line: 12, column: 42, scope: !165)
!172 = !DILocalVariable(name: "room", scope: !165, file: !130, line: 14, type: !11)
!173 = !DILocation(line: 14, column: 16, scope: !165)
!174 = !DILocation(line: 14, column: 23, scope: !165)
!175 = !DILocation(line: 14, column: 67, scope: !165)
!176 = !DILocation(line: 14, column: 51, scope: !165)
!177 = !DILocation(line: 14, column: 73, scope: !165)
!178 = !DILocation(line: 14, column: 32, scope: !165)
!179 = !DILocation(line: 14, column: 31, scope: !165)
!180 = !DILocation(line: 15, column: 6, scope: !181)
!181 = distinct !DILexicalBlock(scope: !165, file: !130, line: 15, column: 6)
!182 = !DILocation(line: 15, column: 12, scope: !181)
!183 = !DILocation(line: 15, column: 15, scope: !181)
!184 = !DILocation(line: 15, column: 23, scope: !181)
!185 = !DILocation(line: 15, column: 20, scope: !181)
!186 = !DILocation(line: 15, column: 6, scope: !165)
!187 = !DILocation(line: 16, column: 10, scope: !181)
!188 = !DILocation(line: 16, column: 3, scope: !181)
!189 = !DILocalVariable(name: "from", scope: !165, file: !130, line: 17, type: !138)
!190 = !DILocation(line: 17, column: 8, scope: !165)
!191 = !DILocation(line: 17, column: 15, scope: !165)
!192 = !DILocalVariable(name: "to", scope: !165, file: !130, line: 17, type: !138)
!193 = !DILocation(line: 17, column: 23, scope: !165)
!194 = !DILocation(line: 17, column: 35, scope: !165)
!195 = !DILocation(line: 17, column: 28, scope: !165)
!196 = !DILocalVariable(name: "i", scope: !197, file: !130, line: 18, type: !11)
!197 = distinct !DILexicalBlock(scope: !165, file: !130, line: 18, column: 2)
!198 = !DILocation(line: 18, column: 21, scope: !197)
!199 = !DILocation(line: 18, column: 7, scope: !197)
!200 = !DILocation(line: 18, column: 28, scope: !201)
!201 = distinct !DILexicalBlock(scope: !197, file: !130, line: 18, column: 2)
!202 = !DILocation(line: 18, column: 32, scope: !201)
!203 = !DILocation(line: 18, column: 30, scope: !201)
!204 = !DILocation(line: 18, column: 2, scope: !197)
!205 = !DILocation(line: 19, column: 11, scope: !201)
!206 = !DILocation(line: 19, column: 16, scope: !201)
!207 = !DILocation(line: 19, column: 3, scope: !201)
!208 = !DILocation(line: 19, column: 6, scope: !201)
!209 = !DILocation(line: 19, column: 9, scope: !201)
!210 = !DILocation(line: 18, column: 39, scope: !201)
!211 = !DILocation(line: 18, column: 2, scope: !201)
!212 = distinct !{!212, !204, !213, !78}
!213 = !DILocation(line: 19, column: 17, scope: !197)
!214 = !DILocation(line: 20, column: 7, scope: !165)
!215 = !DILocation(line: 20, column: 2, scope: !165)
!216 = !DILocation(line: 21, column: 9, scope: !165)
!217 = !DILocation(line: 21, column: 2, scope: !165)
!218 = !DILocation(line: 22, column: 1, scope: !165)
!219 = distinct !DISubprogram(name: "posix_memalign", scope: !130, file: !130, line: 24, type: !220, scopeLine: 25, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!220 = !DISubroutineType(types: !221)
!221 = !{!222, !223, !11, !11}
!222 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!223 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!224 = !DILocalVariable(name: "result", arg: 1, scope: !219, file: !130, line: 24, type: !223)
!225 = !DILocation(line: 24, column: 27, scope: !219)
!226 = !DILocalVariable(name: "alignment", arg: 2, scope: !219, file: !130, line: 24, type: !11)
!227 = !DILocation(line: 24, column: 49, scope: !219)
!228 = !DILocalVariable(name: "size", arg: 3, scope: !219, file: !130, line: 24, type: !11)
!229 = !DILocation(line: 24, column: 74, scope: !219)
!230 = !DILocalVariable(name: "start", scope: !219, file: !130, line: 26, type: !11)
!231 = !DILocation(line: 26, column: 16, scope: !219)
!232 = !DILocation(line: 26, column: 47, scope: !219)
!233 = !DILocation(line: 26, column: 54, scope: !219)
!234 = !DILocation(line: 26, column: 52, scope: !219)
!235 = !DILocation(line: 26, column: 64, scope: !219)
!236 = !DILocation(line: 26, column: 40, scope: !219)
!237 = !DILocation(line: 26, column: 24, scope: !219)
!238 = !DILocation(line: 26, column: 70, scope: !219)
!239 = !DILocation(line: 27, column: 12, scope: !219)
!240 = !DILocation(line: 27, column: 11, scope: !219)
!241 = !DILocation(line: 27, column: 20, scope: !219)
!242 = !DILocation(line: 27, column: 18, scope: !219)
!243 = !DILocation(line: 27, column: 8, scope: !219)
!244 = !DILocation(line: 28, column: 36, scope: !219)
!245 = !DILocation(line: 28, column: 22, scope: !219)
!246 = !DILocation(line: 28, column: 28, scope: !219)
!247 = !DILocation(line: 28, column: 3, scope: !219)
!248 = !DILocation(line: 28, column: 34, scope: !219)
!249 = !DILocation(line: 29, column: 21, scope: !219)
!250 = !DILocation(line: 29, column: 12, scope: !219)
!251 = !DILocation(line: 29, column: 3, scope: !219)
!252 = !DILocation(line: 29, column: 10, scope: !219)
!253 = !DILocation(line: 30, column: 2, scope: !219)
!254 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 5, type: !255, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!255 = !DISubroutineType(types: !256)
!256 = !{!222}
!257 = !DILocalVariable(name: "items", scope: !254, file: !3, line: 7, type: !15)
!258 = !DILocation(line: 7, column: 9, scope: !254)
!259 = !DILocalVariable(name: "last", scope: !254, file: !3, line: 7, type: !15)
!260 = !DILocation(line: 7, column: 22, scope: !254)
!261 = !DILocalVariable(name: "i", scope: !262, file: !3, line: 8, type: !17)
!262 = distinct !DILexicalBlock(scope: !254, file: !3, line: 8, column: 2)
!263 = !DILocation(line: 8, column: 12, scope: !262)
!264 = !DILocation(line: 8, column: 7, scope: !262)
!265 = !DILocation(line: 8, column: 19, scope: !266)
!266 = distinct !DILexicalBlock(scope: !262, file: !3, line: 8, column: 2)
!267 = !DILocation(line: 8, column: 21, scope: !266)
!268 = !DILocation(line: 8, column: 2, scope: !262)
!269 = !DILocalVariable(name: "old", scope: !270, file: !3, line: 9, type: !15)
!270 = distinct !DILexicalBlock(scope: !266, file: !3, line: 8, column: 31)
!271 = !DILocation(line: 9, column: 10, scope: !270)
!272 = !DILocation(line: 9, column: 16, scope: !270)
!273 = !DILocation(line: 10, column: 19, scope: !270)
!274 = !DILocation(line: 10, column: 27, scope: !270)
!275 = !DILocation(line: 10, column: 29, scope: !270)
!276 = !DILocation(line: 10, column: 33, scope: !270)
!277 = !DILocation(line: 10, column: 38, scope: !270)
!278 = !DILocation(line: 10, column: 11, scope: !270)
!279 = !DILocation(line: 10, column: 9, scope: !270)
!280 = !DILocation(line: 11, column: 10, scope: !270)
!281 = !DILocation(line: 11, column: 43, scope: !270)
!282 = !DILocation(line: 11, column: 27, scope: !270)
!283 = !DILocation(line: 11, column: 67, scope: !270)
!284 = !DILocation(line: 11, column: 51, scope: !270)
!285 = !DILocation(line: 11, column: 91, scope: !270)
!286 = !DILocation(line: 11, column: 75, scope: !270)
!287 = !DILocation(line: 11, column: 73, scope: !270)
!288 = !DILocation(line: 11, column: 48, scope: !270)
!289 = !DILocation(line: 11, column: 16, scope: !270)
!290 = !DILocation(line: 11, column: 97, scope: !270)
!291 = !DILocation(line: 11, column: 103, scope: !270)
!292 = !DILocation(line: 11, column: 8, scope: !270)
!293 = !DILocation(line: 12, column: 11, scope: !270)
!294 = !DILocation(line: 12, column: 4, scope: !270)
!295 = !DILocation(line: 12, column: 9, scope: !270)
!296 = !DILocation(line: 13, column: 13, scope: !270)
!297 = !DILocation(line: 13, column: 5, scope: !270)
!298 = !DILocation(line: 13, column: 4, scope: !270)
!299 = !DILocation(line: 13, column: 10, scope: !270)
!300 = !DILocation(line: 14, column: 2, scope: !270)
!301 = !DILocation(line: 8, column: 27, scope: !266)
!302 = !DILocation(line: 8, column: 2, scope: !266)
!303 = distinct !{!303, !268, !304, !78}
!304 = !DILocation(line: 14, column: 2, scope: !262)
!305 = !DILocalVariable(name: "i", scope: !306, file: !3, line: 15, type: !17)
!306 = distinct !DILexicalBlock(scope: !254, file: !3, line: 15, column: 2)
!307 = !DILocation(line: 15, column: 12, scope: !306)
!308 = !DILocation(line: 15, column: 7, scope: !306)
!309 = !DILocation(line: 15, column: 19, scope: !310)
!310 = distinct !DILexicalBlock(scope: !306, file: !3, line: 15, column: 2)
!311 = !DILocation(line: 15, column: 21, scope: !310)
!312 = !DILocation(line: 15, column: 2, scope: !306)
!313 = !DILocation(line: 16, column: 17, scope: !314)
!314 = distinct !DILexicalBlock(scope: !310, file: !3, line: 15, column: 31)
!315 = !DILocation(line: 16, column: 23, scope: !314)
!316 = !DILocation(line: 16, column: 16, scope: !314)
!317 = !DILocation(line: 16, column: 3, scope: !314)
!318 = !DILocation(line: 17, column: 8, scope: !314)
!319 = !DILocation(line: 17, column: 14, scope: !314)
!320 = !DILocation(line: 17, column: 3, scope: !314)
!321 = !DILocation(line: 18, column: 2, scope: !314)
!322 = !DILocation(line: 15, column: 27, scope: !310)
!323 = !DILocation(line: 15, column: 2, scope: !310)
!324 = distinct !{!324, !312, !325, !78}
!325 = !DILocation(line: 18, column: 2, scope: !306)
!326 = !DILocation(line: 19, column: 7, scope: !254)
!327 = !DILocation(line: 19, column: 2, scope: !254)
!328 = !DILocation(line: 20, column: 2, scope: !254)
!329 = distinct !DISubprogram(name: "show", scope: !330, file: !330, line: 5, type: !331, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!330 = !DIFile(filename: "./out.h", directory: ".")
!331 = !DISubroutineType(types: !332)
!332 = !{null, !333, !17}
!333 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !334, size: 64)
!334 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !139)
!335 = !DILocalVariable(name: "label", arg: 1, scope: !329, file: !330, line: 5, type: !333)
!336 = !DILocation(line: 5, column: 30, scope: !329)
!337 = !DILocalVariable(name: "v", arg: 2, scope: !329, file: !330, line: 5, type: !17)
!338 = !DILocation(line: 5, column: 42, scope: !329)
!339 = !DILocation(line: 7, column: 2, scope: !329)
!340 = !DILocation(line: 7, column: 10, scope: !329)
!341 = !DILocation(line: 7, column: 9, scope: !329)
!342 = !DILocation(line: 8, column: 18, scope: !329)
!343 = !DILocation(line: 8, column: 12, scope: !329)
!344 = !DILocation(line: 8, column: 3, scope: !329)
!345 = distinct !{!345, !339, !346, !78}
!346 = !DILocation(line: 8, column: 20, scope: !329)
!347 = !DILocation(line: 9, column: 2, scope: !329)
!348 = !DILocation(line: 10, column: 10, scope: !329)
!349 = !DILocation(line: 10, column: 2, scope: !329)
!350 = !DILocation(line: 11, column: 2, scope: !329)
!351 = !DILocation(line: 12, column: 1, scope: !329)
!352 = distinct !DISubprogram(name: "put_char", scope: !330, file: !330, line: 2, type: !353, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!353 = !DISubroutineType(types: !354)
!354 = !{null, !17}
!355 = !DILocalVariable(name: "c", arg: 1, scope: !352, file: !330, line: 2, type: !17)
!356 = !DILocation(line: 2, column: 27, scope: !352)
!357 = !DILocation(line: 2, column: 67, scope: !352)
!358 = !DILocation(line: 2, column: 32, scope: !352)
!359 = !{i64 12049}
!360 = !DILocation(line: 2, column: 72, scope: !352)
!361 = distinct !DISubprogram(name: "put_dec", scope: !330, file: !330, line: 3, type: !353, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!362 = !DILocalVariable(name: "v", arg: 1, scope: !361, file: !330, line: 3, type: !17)
!363 = !DILocation(line: 3, column: 26, scope: !361)
!364 = !DILocation(line: 3, column: 66, scope: !361)
!365 = !DILocation(line: 3, column: 31, scope: !361)
!366 = !{i64 12121}
!367 = !DILocation(line: 3, column: 71, scope: !361)
