; ModuleID = 'grown_unset.c'
source_filename = "grown_unset.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.header = type { i64, %struct.header* }

@free_list = global %struct.header* null, align 8, !dbg !0
@arena_used = global i64 0, align 8, !dbg !22
@arena = global [1024 x i64] zeroinitializer, align 8, !dbg !16
@.str = private unnamed_addr constant [4 x i8] c"old\00", align 1
@.str.1 = private unnamed_addr constant [4 x i8] c"new\00", align 1

; Function Attrs: noinline nounwind optnone
define i8* @malloc(i64 zeroext %0) #0 !dbg !30 {
  %2 = alloca i8*, align 8
  %3 = alloca i64, align 8
  %4 = alloca %struct.header**, align 8
  %5 = alloca %struct.header*, align 8
  %6 = alloca i64*, align 8
  %7 = alloca %struct.header*, align 8
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !33, metadata !DIExpression()), !dbg !34
  %8 = load i64, i64* %3, align 8, !dbg !35
  %9 = add i64 %8, 7, !dbg !36
  %10 = udiv i64 %9, 8, !dbg !37
  %11 = mul i64 %10, 8, !dbg !38
  store i64 %11, i64* %3, align 8, !dbg !39
  call void @llvm.dbg.declare(metadata %struct.header*** %4, metadata !40, metadata !DIExpression()), !dbg !43
  store %struct.header** @free_list, %struct.header*** %4, align 8, !dbg !43
  br label %12, !dbg !44

12:                                               ; preds = %33, %1
  %13 = load %struct.header**, %struct.header*** %4, align 8, !dbg !45
  %14 = load %struct.header*, %struct.header** %13, align 8, !dbg !47
  %15 = icmp ne %struct.header* %14, null, !dbg !48
  br i1 %15, label %16, label %37, !dbg !48

16:                                               ; preds = %12
  call void @llvm.dbg.declare(metadata %struct.header** %5, metadata !49, metadata !DIExpression()), !dbg !51
  %17 = load %struct.header**, %struct.header*** %4, align 8, !dbg !52
  %18 = load %struct.header*, %struct.header** %17, align 8, !dbg !53
  store %struct.header* %18, %struct.header** %5, align 8, !dbg !51
  %19 = load %struct.header*, %struct.header** %5, align 8, !dbg !54
  %20 = getelementptr inbounds %struct.header, %struct.header* %19, i32 0, i32 0, !dbg !56
  %21 = load i64, i64* %20, align 8, !dbg !56
  %22 = load i64, i64* %3, align 8, !dbg !57
  %23 = icmp uge i64 %21, %22, !dbg !58
  br i1 %23, label %24, label %32, !dbg !59

24:                                               ; preds = %16
  %25 = load %struct.header*, %struct.header** %5, align 8, !dbg !60
  %26 = getelementptr inbounds %struct.header, %struct.header* %25, i32 0, i32 1, !dbg !62
  %27 = load %struct.header*, %struct.header** %26, align 8, !dbg !62
  %28 = load %struct.header**, %struct.header*** %4, align 8, !dbg !63
  store %struct.header* %27, %struct.header** %28, align 8, !dbg !64
  %29 = load %struct.header*, %struct.header** %5, align 8, !dbg !65
  %30 = getelementptr inbounds %struct.header, %struct.header* %29, i64 1, !dbg !66
  %31 = bitcast %struct.header* %30 to i8*, !dbg !65
  store i8* %31, i8** %2, align 8, !dbg !67
  br label %60, !dbg !67

32:                                               ; preds = %16
  br label %33, !dbg !68

33:                                               ; preds = %32
  %34 = load %struct.header**, %struct.header*** %4, align 8, !dbg !69
  %35 = load %struct.header*, %struct.header** %34, align 8, !dbg !70
  %36 = getelementptr inbounds %struct.header, %struct.header* %35, i32 0, i32 1, !dbg !71
  store %struct.header** %36, %struct.header*** %4, align 8, !dbg !72
  br label %12, !dbg !73, !llvm.loop !74

37:                                               ; preds = %12
  %38 = load i64, i64* @arena_used, align 8, !dbg !77
  %39 = add i64 %38, 16, !dbg !79
  %40 = load i64, i64* %3, align 8, !dbg !80
  %41 = add i64 %39, %40, !dbg !81
  %42 = icmp ugt i64 %41, 8192, !dbg !82
  br i1 %42, label %43, label %44, !dbg !83

43:                                               ; preds = %37
  store i8* null, i8** %2, align 8, !dbg !84
  br label %60, !dbg !84

44:                                               ; preds = %37
  call void @llvm.dbg.declare(metadata i64** %6, metadata !85, metadata !DIExpression()), !dbg !87
  %45 = load i64, i64* @arena_used, align 8, !dbg !88
  %46 = udiv i64 %45, 8, !dbg !89
  %47 = getelementptr inbounds [1024 x i64], [1024 x i64]* @arena, i64 0, i64 %46, !dbg !90
  store i64* %47, i64** %6, align 8, !dbg !87
  call void @llvm.dbg.declare(metadata %struct.header** %7, metadata !91, metadata !DIExpression()), !dbg !92
  %48 = load i64*, i64** %6, align 8, !dbg !93
  %49 = bitcast i64* %48 to %struct.header*, !dbg !94
  store %struct.header* %49, %struct.header** %7, align 8, !dbg !92
  %50 = load i64, i64* %3, align 8, !dbg !95
  %51 = add i64 16, %50, !dbg !96
  %52 = load i64, i64* @arena_used, align 8, !dbg !97
  %53 = add i64 %52, %51, !dbg !97
  store i64 %53, i64* @arena_used, align 8, !dbg !97
  %54 = load i64, i64* %3, align 8, !dbg !98
  %55 = load %struct.header*, %struct.header** %7, align 8, !dbg !99
  %56 = getelementptr inbounds %struct.header, %struct.header* %55, i32 0, i32 0, !dbg !100
  store i64 %54, i64* %56, align 8, !dbg !101
  %57 = load %struct.header*, %struct.header** %7, align 8, !dbg !102
  %58 = getelementptr inbounds %struct.header, %struct.header* %57, i64 1, !dbg !103
  %59 = bitcast %struct.header* %58 to i8*, !dbg !102
  store i8* %59, i8** %2, align 8, !dbg !104
  br label %60, !dbg !104

60:                                               ; preds = %44, %43, %24
  %61 = load i8*, i8** %2, align 8, !dbg !105
  ret i8* %61, !dbg !105
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define void @free(i8* %0) #0 !dbg !106 {
  %2 = alloca i8*, align 8
  %3 = alloca %struct.header*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !109, metadata !DIExpression()), !dbg !110
  %4 = load i8*, i8** %2, align 8, !dbg !111
  %5 = icmp ne i8* %4, null, !dbg !111
  br i1 %5, label %7, label %6, !dbg !113

6:                                                ; preds = %1
  br label %16, !dbg !114

7:                                                ; preds = %1
  call void @llvm.dbg.declare(metadata %struct.header** %3, metadata !115, metadata !DIExpression()), !dbg !116
  %8 = load i8*, i8** %2, align 8, !dbg !117
  %9 = ptrtoint i8* %8 to i64, !dbg !118
  %10 = sub i64 %9, 16, !dbg !119
  %11 = inttoptr i64 %10 to %struct.header*, !dbg !120
  store %struct.header* %11, %struct.header** %3, align 8, !dbg !116
  %12 = load %struct.header*, %struct.header** @free_list, align 8, !dbg !121
  %13 = load %struct.header*, %struct.header** %3, align 8, !dbg !122
  %14 = getelementptr inbounds %struct.header, %struct.header* %13, i32 0, i32 1, !dbg !123
  store %struct.header* %12, %struct.header** %14, align 8, !dbg !124
  %15 = load %struct.header*, %struct.header** %3, align 8, !dbg !125
  store %struct.header* %15, %struct.header** @free_list, align 8, !dbg !126
  br label %16, !dbg !127

16:                                               ; preds = %7, %6
  ret void, !dbg !127
}

; Function Attrs: noinline nounwind optnone
define i8* @calloc(i64 zeroext %0, i64 zeroext %1) #0 !dbg !128 {
  %3 = alloca i64, align 8
  %4 = alloca i64, align 8
  %5 = alloca i8*, align 8
  %6 = alloca i64, align 8
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !132, metadata !DIExpression()), !dbg !133
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !134, metadata !DIExpression()), !dbg !135
  call void @llvm.dbg.declare(metadata i8** %5, metadata !136, metadata !DIExpression()), !dbg !139
  %7 = load i64, i64* %3, align 8, !dbg !140
  %8 = load i64, i64* %4, align 8, !dbg !141
  %9 = mul i64 %7, %8, !dbg !142
  %10 = call i8* @malloc(i64 zeroext %9) #2, !dbg !143
  store i8* %10, i8** %5, align 8, !dbg !139
  call void @llvm.dbg.declare(metadata i64* %6, metadata !144, metadata !DIExpression()), !dbg !146
  store i64 0, i64* %6, align 8, !dbg !146
  br label %11, !dbg !147

11:                                               ; preds = %21, %2
  %12 = load i64, i64* %6, align 8, !dbg !148
  %13 = load i64, i64* %3, align 8, !dbg !150
  %14 = load i64, i64* %4, align 8, !dbg !151
  %15 = mul i64 %13, %14, !dbg !152
  %16 = icmp ult i64 %12, %15, !dbg !153
  br i1 %16, label %17, label %24, !dbg !154

17:                                               ; preds = %11
  %18 = load i8*, i8** %5, align 8, !dbg !155
  %19 = load i64, i64* %6, align 8, !dbg !156
  %20 = getelementptr inbounds i8, i8* %18, i64 %19, !dbg !155
  store i8 0, i8* %20, align 1, !dbg !157
  br label %21, !dbg !155

21:                                               ; preds = %17
  %22 = load i64, i64* %6, align 8, !dbg !158
  %23 = add i64 %22, 1, !dbg !158
  store i64 %23, i64* %6, align 8, !dbg !158
  br label %11, !dbg !159, !llvm.loop !160

24:                                               ; preds = %11
  %25 = load i8*, i8** %5, align 8, !dbg !162
  ret i8* %25, !dbg !163
}

; Function Attrs: noinline nounwind optnone
define i8* @realloc(i8* %0, i64 zeroext %1) #0 !dbg !164 {
  %3 = alloca i8*, align 8
  %4 = alloca i8*, align 8
  %5 = alloca i64, align 8
  %6 = alloca i64, align 8
  %7 = alloca i8*, align 8
  %8 = alloca i8*, align 8
  %9 = alloca i64, align 8
  store i8* %0, i8** %4, align 8
  call void @llvm.dbg.declare(metadata i8** %4, metadata !167, metadata !DIExpression()), !dbg !168
  store i64 %1, i64* %5, align 8
  call void @llvm.dbg.declare(metadata i64* %5, metadata !169, metadata !DIExpression()), !dbg !170
  call void @llvm.dbg.declare(metadata i64* %6, metadata !171, metadata !DIExpression()), !dbg !172
  %10 = load i8*, i8** %4, align 8, !dbg !173
  %11 = icmp ne i8* %10, null, !dbg !173
  br i1 %11, label %12, label %18, !dbg !173

12:                                               ; preds = %2
  %13 = load i8*, i8** %4, align 8, !dbg !174
  %14 = ptrtoint i8* %13 to i64, !dbg !175
  %15 = sub i64 %14, 16, !dbg !176
  %16 = inttoptr i64 %15 to i64*, !dbg !177
  %17 = load i64, i64* %16, align 8, !dbg !178
  br label %19, !dbg !173

18:                                               ; preds = %2
  br label %19, !dbg !173

19:                                               ; preds = %18, %12
  %20 = phi i64 [ %17, %12 ], [ 0, %18 ], !dbg !173
  store i64 %20, i64* %6, align 8, !dbg !172
  %21 = load i8*, i8** %4, align 8, !dbg !179
  %22 = icmp ne i8* %21, null, !dbg !179
  br i1 %22, label %23, label %29, !dbg !181

23:                                               ; preds = %19
  %24 = load i64, i64* %5, align 8, !dbg !182
  %25 = load i64, i64* %6, align 8, !dbg !183
  %26 = icmp ule i64 %24, %25, !dbg !184
  br i1 %26, label %27, label %29, !dbg !185

27:                                               ; preds = %23
  %28 = load i8*, i8** %4, align 8, !dbg !186
  store i8* %28, i8** %3, align 8, !dbg !187
  br label %51, !dbg !187

29:                                               ; preds = %23, %19
  call void @llvm.dbg.declare(metadata i8** %7, metadata !188, metadata !DIExpression()), !dbg !189
  %30 = load i8*, i8** %4, align 8, !dbg !190
  store i8* %30, i8** %7, align 8, !dbg !189
  call void @llvm.dbg.declare(metadata i8** %8, metadata !191, metadata !DIExpression()), !dbg !192
  %31 = load i64, i64* %5, align 8, !dbg !193
  %32 = call i8* @malloc(i64 zeroext %31) #2, !dbg !194
  store i8* %32, i8** %8, align 8, !dbg !192
  call void @llvm.dbg.declare(metadata i64* %9, metadata !195, metadata !DIExpression()), !dbg !197
  store i64 0, i64* %9, align 8, !dbg !197
  br label %33, !dbg !198

33:                                               ; preds = %45, %29
  %34 = load i64, i64* %9, align 8, !dbg !199
  %35 = load i64, i64* %6, align 8, !dbg !201
  %36 = icmp ult i64 %34, %35, !dbg !202
  br i1 %36, label %37, label %48, !dbg !203

37:                                               ; preds = %33
  %38 = load i8*, i8** %7, align 8, !dbg !204
  %39 = load i64, i64* %9, align 8, !dbg !205
  %40 = getelementptr inbounds i8, i8* %38, i64 %39, !dbg !204
  %41 = load i8, i8* %40, align 1, !dbg !204
  %42 = load i8*, i8** %8, align 8, !dbg !206
  %43 = load i64, i64* %9, align 8, !dbg !207
  %44 = getelementptr inbounds i8, i8* %42, i64 %43, !dbg !206
  store i8 %41, i8* %44, align 1, !dbg !208
  br label %45, !dbg !206

45:                                               ; preds = %37
  %46 = load i64, i64* %9, align 8, !dbg !209
  %47 = add i64 %46, 1, !dbg !209
  store i64 %47, i64* %9, align 8, !dbg !209
  br label %33, !dbg !210, !llvm.loop !211

48:                                               ; preds = %33
  %49 = load i8*, i8** %4, align 8, !dbg !213
  call void @free(i8* %49) #2, !dbg !214
  %50 = load i8*, i8** %8, align 8, !dbg !215
  store i8* %50, i8** %3, align 8, !dbg !216
  br label %51, !dbg !216

51:                                               ; preds = %48, %27
  %52 = load i8*, i8** %3, align 8, !dbg !217
  ret i8* %52, !dbg !217
}

; Function Attrs: noinline nounwind optnone
define signext i32 @posix_memalign(i8** %0, i64 zeroext %1, i64 zeroext %2) #0 !dbg !218 {
  %4 = alloca i8**, align 8
  %5 = alloca i64, align 8
  %6 = alloca i64, align 8
  %7 = alloca i64, align 8
  store i8** %0, i8*** %4, align 8
  call void @llvm.dbg.declare(metadata i8*** %4, metadata !223, metadata !DIExpression()), !dbg !224
  store i64 %1, i64* %5, align 8
  call void @llvm.dbg.declare(metadata i64* %5, metadata !225, metadata !DIExpression()), !dbg !226
  store i64 %2, i64* %6, align 8
  call void @llvm.dbg.declare(metadata i64* %6, metadata !227, metadata !DIExpression()), !dbg !228
  call void @llvm.dbg.declare(metadata i64* %7, metadata !229, metadata !DIExpression()), !dbg !230
  %8 = load i64, i64* %6, align 8, !dbg !231
  %9 = load i64, i64* %5, align 8, !dbg !232
  %10 = add i64 %8, %9, !dbg !233
  %11 = add i64 %10, 16, !dbg !234
  %12 = call i8* @malloc(i64 zeroext %11) #2, !dbg !235
  %13 = ptrtoint i8* %12 to i64, !dbg !236
  %14 = add i64 %13, 16, !dbg !237
  store i64 %14, i64* %7, align 8, !dbg !230
  %15 = load i64, i64* %7, align 8, !dbg !238
  %16 = sub i64 0, %15, !dbg !239
  %17 = load i64, i64* %5, align 8, !dbg !240
  %18 = urem i64 %16, %17, !dbg !241
  %19 = load i64, i64* %7, align 8, !dbg !242
  %20 = add i64 %19, %18, !dbg !242
  store i64 %20, i64* %7, align 8, !dbg !242
  %21 = load i64, i64* %6, align 8, !dbg !243
  %22 = load i64, i64* %7, align 8, !dbg !244
  %23 = sub i64 %22, 16, !dbg !245
  %24 = inttoptr i64 %23 to i64*, !dbg !246
  store i64 %21, i64* %24, align 8, !dbg !247
  %25 = load i64, i64* %7, align 8, !dbg !248
  %26 = inttoptr i64 %25 to i8*, !dbg !249
  %27 = load i8**, i8*** %4, align 8, !dbg !250
  store i8* %26, i8** %27, align 8, !dbg !251
  ret i32 0, !dbg !252
}

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !253 {
  %1 = alloca i64*, align 8
  call void @llvm.dbg.declare(metadata i64** %1, metadata !256, metadata !DIExpression()), !dbg !257
  %2 = call i8* @calloc(i64 zeroext 2, i64 zeroext 8) #2, !dbg !258
  %3 = bitcast i8* %2 to i64*, !dbg !258
  store i64* %3, i64** %1, align 8, !dbg !257
  %4 = load i64*, i64** %1, align 8, !dbg !259
  %5 = bitcast i64* %4 to i8*, !dbg !259
  %6 = call i8* @realloc(i8* %5, i64 zeroext 32) #2, !dbg !260
  %7 = bitcast i8* %6 to i64*, !dbg !260
  store i64* %7, i64** %1, align 8, !dbg !261
  %8 = load i64*, i64** %1, align 8, !dbg !262
  %9 = getelementptr inbounds i64, i64* %8, i64 1, !dbg !262
  %10 = load i64, i64* %9, align 8, !dbg !262
  %11 = icmp ne i64 %10, 0, !dbg !262
  br i1 %11, label %12, label %13, !dbg !264

12:                                               ; preds = %0
  call void @show(i8* getelementptr inbounds ([4 x i8], [4 x i8]* @.str, i64 0, i64 0), i64 signext 1) #2, !dbg !265
  br label %13, !dbg !265

13:                                               ; preds = %12, %0
  %14 = load i64*, i64** %1, align 8, !dbg !266
  %15 = getelementptr inbounds i64, i64* %14, i64 2, !dbg !266
  %16 = load i64, i64* %15, align 8, !dbg !266
  %17 = icmp ne i64 %16, 0, !dbg !266
  br i1 %17, label %18, label %19, !dbg !268

18:                                               ; preds = %13
  call void @show(i8* getelementptr inbounds ([4 x i8], [4 x i8]* @.str.1, i64 0, i64 0), i64 signext 1) #2, !dbg !269
  br label %19, !dbg !269

19:                                               ; preds = %18, %13
  %20 = load i64*, i64** %1, align 8, !dbg !270
  %21 = bitcast i64* %20 to i8*, !dbg !270
  call void @free(i8* %21) #2, !dbg !271
  ret i32 0, !dbg !272
}

; Function Attrs: noinline nounwind optnone
define internal void @show(i8* %0, i64 signext %1) #0 !dbg !273 {
  %3 = alloca i8*, align 8
  %4 = alloca i64, align 8
  store i8* %0, i8** %3, align 8
  call void @llvm.dbg.declare(metadata i8** %3, metadata !279, metadata !DIExpression()), !dbg !280
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !281, metadata !DIExpression()), !dbg !282
  br label %5, !dbg !283

5:                                                ; preds = %9, %2
  %6 = load i8*, i8** %3, align 8, !dbg !284
  %7 = load i8, i8* %6, align 1, !dbg !285
  %8 = icmp ne i8 %7, 0, !dbg !283
  br i1 %8, label %9, label %14, !dbg !283

9:                                                ; preds = %5
  %10 = load i8*, i8** %3, align 8, !dbg !286
  %11 = getelementptr inbounds i8, i8* %10, i32 1, !dbg !286
  store i8* %11, i8** %3, align 8, !dbg !286
  %12 = load i8, i8* %10, align 1, !dbg !287
  %13 = sext i8 %12 to i64, !dbg !287
  call void @put_char(i64 signext %13) #2, !dbg !288
  br label %5, !dbg !283, !llvm.loop !289

14:                                               ; preds = %5
  call void @put_char(i64 signext 61) #2, !dbg !291
  %15 = load i64, i64* %4, align 8, !dbg !292
  call void @put_dec(i64 signext %15) #2, !dbg !293
  call void @put_char(i64 signext 10) #2, !dbg !294
  ret void, !dbg !295
}

; Function Attrs: noinline nounwind optnone
define internal void @put_char(i64 signext %0) #0 !dbg !296 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !299, metadata !DIExpression()), !dbg !300
  %3 = load i64, i64* %2, align 8, !dbg !301
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #3, !dbg !302, !srcloc !303
  ret void, !dbg !304
}

; Function Attrs: noinline nounwind optnone
define internal void @put_dec(i64 signext %0) #0 !dbg !305 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !306, metadata !DIExpression()), !dbg !307
  %3 = load i64, i64* %2, align 8, !dbg !308
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #3, !dbg !309, !srcloc !310
  ret void, !dbg !311
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }
attributes #3 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!24, !25, !26, !27, !28}
!llvm.ident = !{!29}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "free_list", scope: !2, file: !8, line: 9, type: !6, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !15, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "grown_unset.c", directory: ".")
!4 = !{}
!5 = !{!6, !11, !13, !14}
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "header", file: !8, line: 2, size: 128, elements: !9)
!8 = !DIFile(filename: "./heap.h", directory: ".")
!9 = !{!10, !12}
!10 = !DIDerivedType(tag: DW_TAG_member, name: "size", scope: !7, file: !8, line: 3, baseType: !11, size: 64)
!11 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!12 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !7, file: !8, line: 4, baseType: !6, size: 64, offset: 64)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!14 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!15 = !{!16, !22, !0}
!16 = !DIGlobalVariableExpression(var: !17, expr: !DIExpression())
!17 = distinct !DIGlobalVariable(name: "arena", scope: !2, file: !8, line: 7, type: !18, isLocal: false, isDefinition: true)
!18 = !DICompositeType(tag: DW_TAG_array_type, baseType: !19, size: 65536, elements: !20)
!19 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!20 = !{!21}
!21 = !DISubrange(count: 1024)
!22 = !DIGlobalVariableExpression(var: !23, expr: !DIExpression())
!23 = distinct !DIGlobalVariable(name: "arena_used", scope: !2, file: !8, line: 8, type: !11, isLocal: false, isDefinition: true)
!24 = !{i32 7, !"Dwarf Version", i32 4}
!25 = !{i32 2, !"Debug Info Version", i32 3}
!26 = !{i32 1, !"wchar_size", i32 4}
!27 = !{i32 7, !"PIC Level", i32 1}
!28 = !{i32 7, !"frame-pointer", i32 2}
!29 = !{!"Debian clang version 13.0.1-11+b2"}
!30 = distinct !DISubprogram(name: "malloc", scope: !8, file: !8, line: 11, type: !31, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!31 = !DISubroutineType(types: !32)
!32 = !{!14, !11}
!33 = !DILocalVariable(name: "size", arg: 1, scope: !30, file: !8, line: 11, type: !11)
!34 = !DILocation(line: 11, column: 28, scope: !30)
!35 = !DILocation(line: 13, column: 10, scope: !30)
!36 = !DILocation(line: 13, column: 15, scope: !30)
!37 = !DILocation(line: 13, column: 20, scope: !30)
!38 = !DILocation(line: 13, column: 24, scope: !30)
!39 = !DILocation(line: 13, column: 7, scope: !30)
!40 = !DILocalVariable(name: "link", scope: !41, file: !8, line: 14, type: !42)
!41 = distinct !DILexicalBlock(scope: !30, file: !8, line: 14, column: 2)
!42 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!43 = !DILocation(line: 14, column: 23, scope: !41)
!44 = !DILocation(line: 14, column: 7, scope: !41)
!45 = !DILocation(line: 14, column: 43, scope: !46)
!46 = distinct !DILexicalBlock(scope: !41, file: !8, line: 14, column: 2)
!47 = !DILocation(line: 14, column: 42, scope: !46)
!48 = !DILocation(line: 14, column: 2, scope: !41)
!49 = !DILocalVariable(name: "found", scope: !50, file: !8, line: 15, type: !6)
!50 = distinct !DILexicalBlock(scope: !46, file: !8, line: 14, column: 72)
!51 = !DILocation(line: 15, column: 18, scope: !50)
!52 = !DILocation(line: 15, column: 27, scope: !50)
!53 = !DILocation(line: 15, column: 26, scope: !50)
!54 = !DILocation(line: 16, column: 7, scope: !55)
!55 = distinct !DILexicalBlock(scope: !50, file: !8, line: 16, column: 7)
!56 = !DILocation(line: 16, column: 14, scope: !55)
!57 = !DILocation(line: 16, column: 22, scope: !55)
!58 = !DILocation(line: 16, column: 19, scope: !55)
!59 = !DILocation(line: 16, column: 7, scope: !50)
!60 = !DILocation(line: 17, column: 12, scope: !61)
!61 = distinct !DILexicalBlock(scope: !55, file: !8, line: 16, column: 28)
!62 = !DILocation(line: 17, column: 19, scope: !61)
!63 = !DILocation(line: 17, column: 5, scope: !61)
!64 = !DILocation(line: 17, column: 10, scope: !61)
!65 = !DILocation(line: 18, column: 11, scope: !61)
!66 = !DILocation(line: 18, column: 17, scope: !61)
!67 = !DILocation(line: 18, column: 4, scope: !61)
!68 = !DILocation(line: 20, column: 2, scope: !50)
!69 = !DILocation(line: 14, column: 59, scope: !46)
!70 = !DILocation(line: 14, column: 58, scope: !46)
!71 = !DILocation(line: 14, column: 66, scope: !46)
!72 = !DILocation(line: 14, column: 54, scope: !46)
!73 = !DILocation(line: 14, column: 2, scope: !46)
!74 = distinct !{!74, !48, !75, !76}
!75 = !DILocation(line: 20, column: 2, scope: !41)
!76 = !{!"llvm.loop.mustprogress"}
!77 = !DILocation(line: 21, column: 6, scope: !78)
!78 = distinct !DILexicalBlock(scope: !30, file: !8, line: 21, column: 6)
!79 = !DILocation(line: 21, column: 17, scope: !78)
!80 = !DILocation(line: 21, column: 24, scope: !78)
!81 = !DILocation(line: 21, column: 22, scope: !78)
!82 = !DILocation(line: 21, column: 29, scope: !78)
!83 = !DILocation(line: 21, column: 6, scope: !30)
!84 = !DILocation(line: 22, column: 3, scope: !78)
!85 = !DILocalVariable(name: "start", scope: !30, file: !8, line: 23, type: !86)
!86 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !19, size: 64)
!87 = !DILocation(line: 23, column: 8, scope: !30)
!88 = !DILocation(line: 23, column: 23, scope: !30)
!89 = !DILocation(line: 23, column: 34, scope: !30)
!90 = !DILocation(line: 23, column: 17, scope: !30)
!91 = !DILocalVariable(name: "fresh", scope: !30, file: !8, line: 24, type: !6)
!92 = !DILocation(line: 24, column: 17, scope: !30)
!93 = !DILocation(line: 24, column: 43, scope: !30)
!94 = !DILocation(line: 24, column: 25, scope: !30)
!95 = !DILocation(line: 25, column: 21, scope: !30)
!96 = !DILocation(line: 25, column: 19, scope: !30)
!97 = !DILocation(line: 25, column: 13, scope: !30)
!98 = !DILocation(line: 26, column: 16, scope: !30)
!99 = !DILocation(line: 26, column: 2, scope: !30)
!100 = !DILocation(line: 26, column: 9, scope: !30)
!101 = !DILocation(line: 26, column: 14, scope: !30)
!102 = !DILocation(line: 27, column: 9, scope: !30)
!103 = !DILocation(line: 27, column: 15, scope: !30)
!104 = !DILocation(line: 27, column: 2, scope: !30)
!105 = !DILocation(line: 28, column: 1, scope: !30)
!106 = distinct !DISubprogram(name: "free", scope: !8, file: !8, line: 30, type: !107, scopeLine: 31, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!107 = !DISubroutineType(types: !108)
!108 = !{null, !14}
!109 = !DILocalVariable(name: "block", arg: 1, scope: !106, file: !8, line: 30, type: !14)
!110 = !DILocation(line: 30, column: 17, scope: !106)
!111 = !DILocation(line: 32, column: 7, scope: !112)
!112 = distinct !DILexicalBlock(scope: !106, file: !8, line: 32, column: 6)
!113 = !DILocation(line: 32, column: 6, scope: !106)
!114 = !DILocation(line: 33, column: 3, scope: !112)
!115 = !DILocalVariable(name: "header", scope: !106, file: !8, line: 34, type: !6)
!116 = !DILocation(line: 34, column: 17, scope: !106)
!117 = !DILocation(line: 34, column: 61, scope: !106)
!118 = !DILocation(line: 34, column: 45, scope: !106)
!119 = !DILocation(line: 34, column: 67, scope: !106)
!120 = !DILocation(line: 34, column: 26, scope: !106)
!121 = !DILocation(line: 35, column: 17, scope: !106)
!122 = !DILocation(line: 35, column: 2, scope: !106)
!123 = !DILocation(line: 35, column: 10, scope: !106)
!124 = !DILocation(line: 35, column: 15, scope: !106)
!125 = !DILocation(line: 36, column: 14, scope: !106)
!126 = !DILocation(line: 36, column: 12, scope: !106)
!127 = !DILocation(line: 37, column: 1, scope: !106)
!128 = distinct !DISubprogram(name: "calloc", scope: !129, file: !129, line: 4, type: !130, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!129 = !DIFile(filename: "./resize.h", directory: ".")
!130 = !DISubroutineType(types: !131)
!131 = !{!14, !11, !11}
!132 = !DILocalVariable(name: "count", arg: 1, scope: !128, file: !129, line: 4, type: !11)
!133 = !DILocation(line: 4, column: 28, scope: !128)
!134 = !DILocalVariable(name: "size", arg: 2, scope: !128, file: !129, line: 4, type: !11)
!135 = !DILocation(line: 4, column: 49, scope: !128)
!136 = !DILocalVariable(name: "block", scope: !128, file: !129, line: 6, type: !137)
!137 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !138, size: 64)
!138 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!139 = !DILocation(line: 6, column: 8, scope: !128)
!140 = !DILocation(line: 6, column: 23, scope: !128)
!141 = !DILocation(line: 6, column: 31, scope: !128)
!142 = !DILocation(line: 6, column: 29, scope: !128)
!143 = !DILocation(line: 6, column: 16, scope: !128)
!144 = !DILocalVariable(name: "i", scope: !145, file: !129, line: 7, type: !11)
!145 = distinct !DILexicalBlock(scope: !128, file: !129, line: 7, column: 2)
!146 = !DILocation(line: 7, column: 21, scope: !145)
!147 = !DILocation(line: 7, column: 7, scope: !145)
!148 = !DILocation(line: 7, column: 28, scope: !149)
!149 = distinct !DILexicalBlock(scope: !145, file: !129, line: 7, column: 2)
!150 = !DILocation(line: 7, column: 32, scope: !149)
!151 = !DILocation(line: 7, column: 40, scope: !149)
!152 = !DILocation(line: 7, column: 38, scope: !149)
!153 = !DILocation(line: 7, column: 30, scope: !149)
!154 = !DILocation(line: 7, column: 2, scope: !145)
!155 = !DILocation(line: 8, column: 3, scope: !149)
!156 = !DILocation(line: 8, column: 9, scope: !149)
!157 = !DILocation(line: 8, column: 12, scope: !149)
!158 = !DILocation(line: 7, column: 47, scope: !149)
!159 = !DILocation(line: 7, column: 2, scope: !149)
!160 = distinct !{!160, !154, !161, !76}
!161 = !DILocation(line: 8, column: 14, scope: !145)
!162 = !DILocation(line: 9, column: 9, scope: !128)
!163 = !DILocation(line: 9, column: 2, scope: !128)
!164 = distinct !DISubprogram(name: "realloc", scope: !129, file: !129, line: 12, type: !165, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!165 = !DISubroutineType(types: !166)
!166 = !{!14, !14, !11}
!167 = !DILocalVariable(name: "block", arg: 1, scope: !164, file: !129, line: 12, type: !14)
!168 = !DILocation(line: 12, column: 21, scope: !164)
!169 = !DILocalVariable(name: "size", arg: 2, scope: !164, file: !129, line: 12, type: !11)
!170 = !DILocation(line: 12, column: 42, scope: !164)
!171 = !DILocalVariable(name: "room", scope: !164, file: !129, line: 14, type: !11)
!172 = !DILocation(line: 14, column: 16, scope: !164)
!173 = !DILocation(line: 14, column: 23, scope: !164)
!174 = !DILocation(line: 14, column: 67, scope: !164)
!175 = !DILocation(line: 14, column: 51, scope: !164)
!176 = !DILocation(line: 14, column: 73, scope: !164)
!177 = !DILocation(line: 14, column: 32, scope: !164)
!178 = !DILocation(line: 14, column: 31, scope: !164)
!179 = !DILocation(line: 15, column: 6, scope: !180)
!180 = distinct !DILexicalBlock(scope: !164, file: !129, line: 15, column: 6)
!181 = !DILocation(line: 15, column: 12, scope: !180)
!182 = !DILocation(line: 15, column: 15, scope: !180)
!183 = !DILocation(line: 15, column: 23, scope: !180)
!184 = !DILocation(line: 15, column: 20, scope: !180)
!185 = !DILocation(line: 15, column: 6, scope: !164)
!186 = !DILocation(line: 16, column: 10, scope: !180)
!187 = !DILocation(line: 16, column: 3, scope: !180)
!188 = !DILocalVariable(name: "from", scope: !164, file: !129, line: 17, type: !137)
!189 = !DILocation(line: 17, column: 8, scope: !164)
!190 = !DILocation(line: 17, column: 15, scope: !164)
!191 = !DILocalVariable(name: "to", scope: !164, file: !129, line: 17, type: !137)
!192 = !DILocation(line: 17, column: 23, scope: !164)
!193 = !DILocation(line: 17, column: 35, scope: !164)
!194 = !DILocation(line: 17, column: 28, scope: !164)
!195 = !DILocalVariable(name: "i", scope: !196, file: !129, line: 18, type: !11)
!196 = distinct !DILexicalBlock(scope: !164, file: !129, line: 18, column: 2)
!197 = !DILocation(line: 18, column: 21, scope: !196)
!198 = !DILocation(line: 18, column: 7, scope: !196)
!199 = !DILocation(line: 18, column: 28, scope: !200)
!200 = distinct !DILexicalBlock(scope: !196, file: !129, line: 18, column: 2)
!201 = !DILocation(line: 18, column: 32, scope: !200)
!202 = !DILocation(line: 18, column: 30, scope: !200)
!203 = !DILocation(line: 18, column: 2, scope: !196)
!204 = !DILocation(line: 19, column: 11, scope: !200)
!205 = !DILocation(line: 19, column: 16, scope: !200)
!206 = !DILocation(line: 19, column: 3, scope: !200)
!207 = !DILocation(line: 19, column: 6, scope: !200)
!208 = !DILocation(line: 19, column: 9, scope: !200)
!209 = !DILocation(line: 18, column: 39, scope: !200)
!210 = !DILocation(line: 18, column: 2, scope: !200)
!211 = distinct !{!211, !203, !212, !76}
!212 = !DILocation(line: 19, column: 17, scope: !196)
!213 = !DILocation(line: 20, column: 7, scope: !164)
!214 = !DILocation(line: 20, column: 2, scope: !164)
!215 = !DILocation(line: 21, column: 9, scope: !164)
!216 = !DILocation(line: 21, column: 2, scope: !164)
!217 = !DILocation(line: 22, column: 1, scope: !164)
!218 = distinct !DISubprogram(name: "posix_memalign", scope: !129, file: !129, line: 24, type: !219, scopeLine: 25, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!219 = !DISubroutineType(types: !220)
!220 = !{!221, !222, !11, !11}
!221 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!222 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!223 = !DILocalVariable(name: "result", arg: 1, scope: !218, file: !129, line: 24, type: !222)
!224 = !DILocation(line: 24, column: 27, scope: !218)
!225 = !DILocalVariable(name: "alignment", arg: 2, scope: !218, file: !129, line: 24, type: !11)
!226 = !DILocation(line: 24, column: 49, scope: !218)
!227 = !DILocalVariable(name: "size", arg: 3, scope: !218, file: !129, line: 24, type: !11)
!228 = !DILocation(line: 24, column: 74, scope: !218)
!229 = !DILocalVariable(name: "start", scope: !218, file: !129, line: 26, type: !11)
!230 = !DILocation(line: 26, column: 16, scope: !218)
!231 = !DILocation(line: 26, column: 47, scope: !218)
!232 = !DILocation(line: 26, column: 54, scope: !218)
!233 = !DILocation(line: 26, column: 52, scope: !218)
!234 = !DILocation(line: 26, column: 64, scope: !218)
!235 = !DILocation(line: 26, column: 40, scope: !218)
!236 = !DILocation(line: 26, column: 24, scope: !218)
!237 = !DILocation(line: 26, column: 70, scope: !218)
!238 = !DILocation(line: 27, column: 12, scope: !218)
!239 = !DILocation(line: 27, column: 11, scope: !218)
!240 = !DILocation(line: 27, column: 20, scope: !218)
!241 = !DILocation(line: 27, column: 18, scope: !218)
!242 = !DILocation(line: 27, column: 8, scope: !218)
!243 = !DILocation(line: 28, column: 36, scope: !218)
!244 = !DILocation(line: 28, column: 22, scope: !218)
!245 = !DILocation(line: 28, column: 28, scope: !218)
!246 = !DILocation(line: 28, column: 3, scope: !218)
!247 = !DILocation(line: 28, column: 34, scope: !218)
!248 = !DILocation(line: 29, column: 21, scope: !218)
!249 = !DILocation(line: 29, column: 12, scope: !218)
!250 = !DILocation(line: 29, column: 3, scope: !218)
!251 = !DILocation(line: 29, column: 10, scope: !218)
!252 = !DILocation(line: 30, column: 2, scope: !218)
!253 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 5, type: !254, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!254 = !DISubroutineType(types: !255)
!255 = !{!221}
!256 = !DILocalVariable(name: "counts", scope: !253, file: !3, line: 7, type: !86)
!257 = !DILocation(line: 7, column: 8, scope: !253)
!258 = !DILocation(line: 7, column: 17, scope: !253)
!259 = !DILocation(line: 8, column: 19, scope: !253)
!260 = !DILocation(line: 8, column: 11, scope: !253)
!261 = !DILocation(line: 8, column: 9, scope: !253)
!262 = !DILocation(line: 9, column: 6, scope: !263)
!263 = distinct !DILexicalBlock(scope: !253, file: !3, line: 9, column: 6)
!264 = !DILocation(line: 9, column: 6, scope: !253)
!265 = !DILocation(line: 10, column: 3, scope: !263)
!266 = !DILocation(line: 11, column: 6, scope: !267)
!267 = distinct !DILexicalBlock(scope: !253, file: !3, line: 11, column: 6)
!268 = !DILocation(line: 11, column: 6, scope: !253)
!269 = !DILocation(line: 12, column: 3, scope: !267)
!270 = !DILocation(line: 13, column: 7, scope: !253)
!271 = !DILocation(line: 13, column: 2, scope: !253)
!272 = !DILocation(line: 14, column: 2, scope: !253)
!273 = distinct !DISubprogram(name: "show", scope: !274, file: !274, line: 5, type: !275, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!274 = !DIFile(filename: "./out.h", directory: ".")
!275 = !DISubroutineType(types: !276)
!276 = !{null, !277, !19}
!277 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !278, size: 64)
!278 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !138)
!279 = !DILocalVariable(name: "label", arg: 1, scope: !273, file: !274, line: 5, type: !277)
!280 = !DILocation(line: 5, column: 30, scope: !273)
!281 = !DILocalVariable(name: "v", arg: 2, scope: !273, file: !274, line: 5, type: !19)
!282 = !DILocation(line: 5, column: 42, scope: !273)
!283 = !DILocation(line: 7, column: 2, scope: !273)
!284 = !DILocation(line: 7, column: 10, scope: !273)
!285 = !DILocation(line: 7, column: 9, scope: !273)
!286 = !DILocation(line: 8, column: 18, scope: !273)
!287 = !DILocation(line: 8, column: 12, scope: !273)
!288 = !DILocation(line: 8, column: 3, scope: !273)
!289 = distinct !{!289, !283, !290, !76}
!290 = !DILocation(line: 8, column: 20, scope: !273)
!291 = !DILocation(line: 9, column: 2, scope: !273)
!292 = !DILocation(line: 10, column: 10, scope: !273)
!293 = !DILocation(line: 10, column: 2, scope: !273)
!294 = !DILocation(line: 11, column: 2, scope: !273)
!295 = !DILocation(line: 12, column: 1, scope: !273)
!296 = distinct !DISubprogram(name: "put_char", scope: !274, file: !274, line: 2, type: !297, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!297 = !DISubroutineType(types: !298)
!298 = !{null, !19}
!299 = !DILocalVariable(name: "c", arg: 1, scope: !296, file: !274, line: 2, type: !19)
!300 = !DILocation(line: 2, column: 27, scope: !296)
!301 = !DILocation(line: 2, column: 67, scope: !296)
!302 = !DILocation(line: 2, column: 32, scope: !296)
!303 = !{i64 11782}
!304 = !DILocation(line: 2, column: 72, scope: !296)
!305 = distinct !DISubprogram(name: "put_dec", scope: !274, file: !274, line: 3, type: !297, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!306 = !DILocalVariable(name: "v", arg: 1, scope: !305, file: !274, line: 3, type: !19)
!307 = !DILocation(line: 3, column: 26, scope: !305)
!308 = !DILocation(line: 3, column: 66, scope: !305)
!309 = !DILocation(line: 3, column: 31, scope: !305)
!310 = !{i64 11854}
!311 = !DILocation(line: 3, column: 71, scope: !305)
