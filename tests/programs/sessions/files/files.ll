; ModuleID = 'llvm-link'
source_filename = "llvm-link"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.state = type { i8, i8 }
%struct.state.0 = type { i32, i32, i32 }
%struct.state.1 = type { i64, i64 }

@step.calls = internal global i32 10, align 4, !dbg !0
@count = internal global i32 100, align 4, !dbg !23
@items = internal global [2 x i8] zeroinitializer, align 1, !dbg !26
@count.3 = internal global i16 300, align 2, !dbg !32
@step.calls.6 = internal global i16 30, align 2, !dbg !44
@items.7 = internal global [3 x i16] zeroinitializer, align 2, !dbg !55
@shared = global i64 1, align 8, !dbg !21
@step.calls.12 = internal global i64 20, align 8, !dbg !60
@items.13 = internal global [4 x i64] zeroinitializer, align 8, !dbg !74
@count.14 = internal global i64 200, align 8, !dbg !79

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !87 {
  %1 = alloca %struct.state, align 1
  %2 = alloca i64, align 8
  %3 = alloca i32, align 4
  %4 = alloca i64, align 8
  call void @llvm.dbg.declare(metadata %struct.state* %1, metadata !90, metadata !DIExpression()), !dbg !91
  %5 = getelementptr inbounds %struct.state, %struct.state* %1, i32 0, i32 0, !dbg !92
  store i8 3, i8* %5, align 1, !dbg !93
  %6 = getelementptr inbounds %struct.state, %struct.state* %1, i32 0, i32 1, !dbg !94
  store i8 4, i8* %6, align 1, !dbg !95
  call void @llvm.dbg.declare(metadata i64* %2, metadata !96, metadata !DIExpression()), !dbg !97
  %7 = call i64 @step(%struct.state* %1) #2, !dbg !98
  store i64 %7, i64* %2, align 8, !dbg !97
  call void @llvm.dbg.declare(metadata i32* %3, metadata !99, metadata !DIExpression()), !dbg !101
  store i32 1, i32* %3, align 4, !dbg !101
  br label %8, !dbg !102

8:                                                ; preds = %23, %0
  %9 = load i32, i32* %3, align 4, !dbg !103
  %10 = icmp sle i32 %9, 2, !dbg !105
  br i1 %10, label %11, label %26, !dbg !106

11:                                               ; preds = %8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !107, metadata !DIExpression()), !dbg !109
  %12 = load i32, i32* %3, align 4, !dbg !110
  %13 = call i64 @stack_work(i32 signext %12) #2, !dbg !111
  store i64 %13, i64* %4, align 8, !dbg !109
  %14 = load i32, i32* %3, align 4, !dbg !112
  %15 = add nsw i32 %14, 1, !dbg !113
  %16 = call i64 @queue_work(i32 signext %15) #2, !dbg !114
  %17 = load i64, i64* %4, align 8, !dbg !115
  %18 = add nsw i64 %17, %16, !dbg !115
  store i64 %18, i64* %4, align 8, !dbg !115
  %19 = load i64, i64* %4, align 8, !dbg !116
  %20 = call i64 @clamp(i64 signext %19, i64 signext 40) #2, !dbg !117
  %21 = load i64, i64* %2, align 8, !dbg !118
  %22 = add nsw i64 %21, %20, !dbg !118
  store i64 %22, i64* %2, align 8, !dbg !118
  br label %23, !dbg !119

23:                                               ; preds = %11
  %24 = load i32, i32* %3, align 4, !dbg !120
  %25 = add nsw i32 %24, 1, !dbg !120
  store i32 %25, i32* %3, align 4, !dbg !120
  br label %8, !dbg !121, !llvm.loop !122

26:                                               ; preds = %8
  %27 = call i64 @step(%struct.state* %1) #2, !dbg !125
  %28 = load i64, i64* %2, align 8, !dbg !126
  %29 = add nsw i64 %28, %27, !dbg !126
  store i64 %29, i64* %2, align 8, !dbg !126
  %30 = load i64, i64* %2, align 8, !dbg !127
  store i64 %30, i64* @shared, align 8, !dbg !128
  ret i32 0, !dbg !129
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define internal i64 @step(%struct.state* %0) #0 !dbg !2 {
  %2 = alloca %struct.state*, align 8
  store %struct.state* %0, %struct.state** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.state** %2, metadata !130, metadata !DIExpression()), !dbg !131
  %3 = load i32, i32* @step.calls, align 4, !dbg !132
  %4 = add nsw i32 %3, 1, !dbg !132
  store i32 %4, i32* @step.calls, align 4, !dbg !132
  %5 = load %struct.state*, %struct.state** %2, align 8, !dbg !133
  %6 = getelementptr inbounds %struct.state, %struct.state* %5, i32 0, i32 0, !dbg !134
  %7 = load i8, i8* %6, align 1, !dbg !134
  %8 = sext i8 %7 to i32, !dbg !133
  %9 = load i32, i32* @count, align 4, !dbg !135
  %10 = add nsw i32 %9, %8, !dbg !135
  store i32 %10, i32* @count, align 4, !dbg !135
  %11 = load %struct.state*, %struct.state** %2, align 8, !dbg !136
  %12 = getelementptr inbounds %struct.state, %struct.state* %11, i32 0, i32 1, !dbg !137
  %13 = load i8, i8* %12, align 1, !dbg !138
  %14 = add i8 %13, 1, !dbg !138
  store i8 %14, i8* %12, align 1, !dbg !138
  %15 = load i32, i32* @step.calls, align 4, !dbg !139
  %16 = srem i32 %15, 2, !dbg !140
  %17 = sext i32 %16 to i64, !dbg !141
  %18 = getelementptr inbounds [2 x i8], [2 x i8]* @items, i64 0, i64 %17, !dbg !141
  store i8 %13, i8* %18, align 1, !dbg !142
  %19 = load i32, i32* @step.calls, align 4, !dbg !143
  %20 = sext i32 %19 to i64, !dbg !143
  ret i64 %20, !dbg !144
}

; Function Attrs: noinline nounwind optnone
define internal i64 @clamp(i64 signext %0, i64 signext %1) #0 !dbg !145 {
  %3 = alloca i64, align 8
  %4 = alloca i64, align 8
  %5 = alloca i64, align 8
  %6 = alloca i64, align 8
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !149, metadata !DIExpression()), !dbg !150
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !151, metadata !DIExpression()), !dbg !152
  call void @llvm.dbg.declare(metadata i64* %5, metadata !153, metadata !DIExpression()), !dbg !154
  %7 = load i64, i64* %3, align 8, !dbg !155
  store i64 %7, i64* %5, align 8, !dbg !154
  %8 = load i64, i64* %3, align 8, !dbg !156
  %9 = load i64, i64* %4, align 8, !dbg !158
  %10 = icmp sgt i64 %8, %9, !dbg !159
  br i1 %10, label %11, label %18, !dbg !160

11:                                               ; preds = %2
  call void @llvm.dbg.declare(metadata i64* %6, metadata !161, metadata !DIExpression()), !dbg !163
  %12 = load i64, i64* %3, align 8, !dbg !164
  %13 = load i64, i64* %4, align 8, !dbg !165
  %14 = sub nsw i64 %12, %13, !dbg !166
  store i64 %14, i64* %6, align 8, !dbg !163
  %15 = load i64, i64* %6, align 8, !dbg !167
  %16 = load i64, i64* %5, align 8, !dbg !168
  %17 = sub nsw i64 %16, %15, !dbg !168
  store i64 %17, i64* %5, align 8, !dbg !168
  br label %18, !dbg !169

18:                                               ; preds = %11, %2
  %19 = load i64, i64* %5, align 8, !dbg !170
  ret i64 %19, !dbg !171
}

; Function Attrs: noinline nounwind optnone
define i64 @queue_work(i32 signext %0) #0 !dbg !172 {
  %2 = alloca i32, align 4
  %3 = alloca %struct.state.0, align 4
  %4 = alloca i64, align 8
  %5 = alloca i16, align 2
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !175, metadata !DIExpression()), !dbg !176
  call void @llvm.dbg.declare(metadata %struct.state.0* %3, metadata !177, metadata !DIExpression()), !dbg !178
  %6 = getelementptr inbounds %struct.state.0, %struct.state.0* %3, i32 0, i32 0, !dbg !179
  store i32 0, i32* %6, align 4, !dbg !180
  %7 = getelementptr inbounds %struct.state.0, %struct.state.0* %3, i32 0, i32 1, !dbg !181
  store i32 1, i32* %7, align 4, !dbg !182
  %8 = getelementptr inbounds %struct.state.0, %struct.state.0* %3, i32 0, i32 2, !dbg !183
  store i32 0, i32* %8, align 4, !dbg !184
  call void @llvm.dbg.declare(metadata i64* %4, metadata !185, metadata !DIExpression()), !dbg !186
  store i64 0, i64* %4, align 8, !dbg !186
  br label %9, !dbg !187

9:                                                ; preds = %16, %1
  call void @llvm.dbg.label(metadata !188), !dbg !189
  %10 = load i16, i16* @count.3, align 2, !dbg !190
  %11 = add i16 %10, -1, !dbg !190
  store i16 %11, i16* @count.3, align 2, !dbg !190
  %12 = getelementptr inbounds %struct.state.0, %struct.state.0* %3, i32 0, i32 2, !dbg !191
  %13 = load i32, i32* %12, align 4, !dbg !191
  %14 = load i32, i32* %2, align 4, !dbg !193
  %15 = icmp slt i32 %13, %14, !dbg !194
  br i1 %15, label %16, label %23, !dbg !195

16:                                               ; preds = %9
  call void @llvm.dbg.declare(metadata i16* %5, metadata !196, metadata !DIExpression()), !dbg !198
  %17 = call signext i32 @step.4(%struct.state.0* %3) #2, !dbg !199
  %18 = trunc i32 %17 to i16, !dbg !200
  store i16 %18, i16* %5, align 2, !dbg !198
  %19 = load i16, i16* %5, align 2, !dbg !201
  %20 = sext i16 %19 to i64, !dbg !201
  %21 = load i64, i64* %4, align 8, !dbg !202
  %22 = add nsw i64 %21, %20, !dbg !202
  store i64 %22, i64* %4, align 8, !dbg !202
  br label %9, !dbg !203

23:                                               ; preds = %9
  %24 = load i64, i64* %4, align 8, !dbg !204
  %25 = call i64 @clamp.5(i64 signext %24, i64 signext 70) #2, !dbg !205
  store i64 %25, i64* %4, align 8, !dbg !206
  %26 = load i64, i64* %4, align 8, !dbg !207
  ret i64 %26, !dbg !208
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.label(metadata) #1

; Function Attrs: noinline nounwind optnone
define internal signext i32 @step.4(%struct.state.0* %0) #0 !dbg !46 {
  %2 = alloca %struct.state.0*, align 8
  store %struct.state.0* %0, %struct.state.0** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.state.0** %2, metadata !209, metadata !DIExpression()), !dbg !210
  %3 = load i16, i16* @step.calls.6, align 2, !dbg !211
  %4 = sext i16 %3 to i32, !dbg !211
  %5 = add nsw i32 %4, 3, !dbg !211
  %6 = trunc i32 %5 to i16, !dbg !211
  store i16 %6, i16* @step.calls.6, align 2, !dbg !211
  %7 = load i16, i16* @count.3, align 2, !dbg !212
  %8 = load %struct.state.0*, %struct.state.0** %2, align 8, !dbg !213
  %9 = getelementptr inbounds %struct.state.0, %struct.state.0* %8, i32 0, i32 1, !dbg !214
  %10 = load i32, i32* %9, align 4, !dbg !214
  %11 = sext i32 %10 to i64, !dbg !215
  %12 = getelementptr inbounds [3 x i16], [3 x i16]* @items.7, i64 0, i64 %11, !dbg !215
  store i16 %7, i16* %12, align 2, !dbg !216
  %13 = load %struct.state.0*, %struct.state.0** %2, align 8, !dbg !217
  %14 = getelementptr inbounds %struct.state.0, %struct.state.0* %13, i32 0, i32 1, !dbg !218
  %15 = load i32, i32* %14, align 4, !dbg !218
  %16 = add nsw i32 %15, 1, !dbg !219
  %17 = srem i32 %16, 3, !dbg !220
  %18 = load %struct.state.0*, %struct.state.0** %2, align 8, !dbg !221
  %19 = getelementptr inbounds %struct.state.0, %struct.state.0* %18, i32 0, i32 1, !dbg !222
  store i32 %17, i32* %19, align 4, !dbg !223
  %20 = load %struct.state.0*, %struct.state.0** %2, align 8, !dbg !224
  %21 = getelementptr inbounds %struct.state.0, %struct.state.0* %20, i32 0, i32 2, !dbg !225
  %22 = load i32, i32* %21, align 4, !dbg !226
  %23 = add nsw i32 %22, 1, !dbg !226
  store i32 %23, i32* %21, align 4, !dbg !226
  %24 = load i16, i16* @step.calls.6, align 2, !dbg !227
  %25 = sext i16 %24 to i32, !dbg !227
  ret i32 %25, !dbg !228
}

; Function Attrs: noinline nounwind optnone
define internal i64 @clamp.5(i64 signext %0, i64 signext %1) #0 !dbg !229 {
  %3 = alloca i64, align 8
  %4 = alloca i64, align 8
  %5 = alloca i64, align 8
  %6 = alloca i64, align 8
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !230, metadata !DIExpression()), !dbg !231
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !232, metadata !DIExpression()), !dbg !233
  call void @llvm.dbg.declare(metadata i64* %5, metadata !234, metadata !DIExpression()), !dbg !235
  %7 = load i64, i64* %3, align 8, !dbg !236
  store i64 %7, i64* %5, align 8, !dbg !235
  %8 = load i64, i64* %3, align 8, !dbg !237
  %9 = load i64, i64* %4, align 8, !dbg !239
  %10 = icmp sgt i64 %8, %9, !dbg !240
  br i1 %10, label %11, label %18, !dbg !241

11:                                               ; preds = %2
  call void @llvm.dbg.declare(metadata i64* %6, metadata !242, metadata !DIExpression()), !dbg !244
  %12 = load i64, i64* %3, align 8, !dbg !245
  %13 = load i64, i64* %4, align 8, !dbg !246
  %14 = sub nsw i64 %12, %13, !dbg !247
  store i64 %14, i64* %6, align 8, !dbg !244
  %15 = load i64, i64* %6, align 8, !dbg !248
  %16 = load i64, i64* %5, align 8, !dbg !249
  %17 = sub nsw i64 %16, %15, !dbg !249
  store i64 %17, i64* %5, align 8, !dbg !249
  br label %18, !dbg !250

18:                                               ; preds = %11, %2
  %19 = load i64, i64* %5, align 8, !dbg !251
  ret i64 %19, !dbg !252
}

; Function Attrs: noinline nounwind optnone
define i64 @stack_work(i32 signext %0) #0 !dbg !253 {
  %2 = alloca i32, align 4
  %3 = alloca %struct.state.1, align 8
  %4 = alloca i64, align 8
  %5 = alloca i64, align 8
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !254, metadata !DIExpression()), !dbg !255
  call void @llvm.dbg.declare(metadata %struct.state.1* %3, metadata !256, metadata !DIExpression()), !dbg !257
  %6 = getelementptr inbounds %struct.state.1, %struct.state.1* %3, i32 0, i32 0, !dbg !258
  store i64 0, i64* %6, align 8, !dbg !259
  %7 = getelementptr inbounds %struct.state.1, %struct.state.1* %3, i32 0, i32 1, !dbg !260
  store i64 0, i64* %7, align 8, !dbg !261
  call void @llvm.dbg.declare(metadata i64* %4, metadata !262, metadata !DIExpression()), !dbg !263
  store i64 0, i64* %4, align 8, !dbg !263
  br label %8, !dbg !264

8:                                                ; preds = %24, %1
  call void @llvm.dbg.label(metadata !265), !dbg !266
  %9 = load i32, i32* %2, align 4, !dbg !267
  %10 = mul nsw i32 %9, 3, !dbg !268
  %11 = sext i32 %10 to i64, !dbg !267
  %12 = call i64 @step.10(%struct.state.1* %3, i64 signext %11) #2, !dbg !269
  %13 = load i64, i64* %4, align 8, !dbg !270
  %14 = add nsw i64 %13, %12, !dbg !270
  store i64 %14, i64* %4, align 8, !dbg !270
  call void @llvm.dbg.declare(metadata i64* %5, metadata !271, metadata !DIExpression()), !dbg !273
  %15 = load i64, i64* %4, align 8, !dbg !274
  %16 = call i64 @clamp.11(i64 signext %15, i64 signext 30) #2, !dbg !275
  store i64 %16, i64* %5, align 8, !dbg !273
  %17 = load i64, i64* %5, align 8, !dbg !276
  %18 = load i64, i64* @shared, align 8, !dbg !277
  %19 = add nsw i64 %18, %17, !dbg !277
  store i64 %19, i64* @shared, align 8, !dbg !277
  %20 = load i32, i32* %2, align 4, !dbg !278
  %21 = add nsw i32 %20, -1, !dbg !278
  store i32 %21, i32* %2, align 4, !dbg !278
  %22 = load i32, i32* %2, align 4, !dbg !279
  %23 = icmp sgt i32 %22, 0, !dbg !281
  br i1 %23, label %24, label %25, !dbg !282

24:                                               ; preds = %8
  br label %8, !dbg !283

25:                                               ; preds = %8
  %26 = load i64, i64* %4, align 8, !dbg !284
  %27 = getelementptr inbounds %struct.state.1, %struct.state.1* %3, i32 0, i32 0, !dbg !285
  %28 = load i64, i64* %27, align 8, !dbg !285
  %29 = add nsw i64 %26, %28, !dbg !286
  ret i64 %29, !dbg !287
}

; Function Attrs: noinline nounwind optnone
define internal i64 @step.10(%struct.state.1* %0, i64 signext %1) #0 !dbg !62 {
  %3 = alloca %struct.state.1*, align 8
  %4 = alloca i64, align 8
  store %struct.state.1* %0, %struct.state.1** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.state.1** %3, metadata !288, metadata !DIExpression()), !dbg !289
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !290, metadata !DIExpression()), !dbg !291
  %5 = load i64, i64* @step.calls.12, align 8, !dbg !292
  %6 = add nsw i64 %5, 2, !dbg !292
  store i64 %6, i64* @step.calls.12, align 8, !dbg !292
  %7 = load i64, i64* %4, align 8, !dbg !293
  %8 = load %struct.state.1*, %struct.state.1** %3, align 8, !dbg !294
  %9 = getelementptr inbounds %struct.state.1, %struct.state.1* %8, i32 0, i32 1, !dbg !295
  %10 = load i64, i64* %9, align 8, !dbg !295
  %11 = getelementptr inbounds [4 x i64], [4 x i64]* @items.13, i64 0, i64 %10, !dbg !296
  store i64 %7, i64* %11, align 8, !dbg !297
  %12 = load i64, i64* %4, align 8, !dbg !298
  %13 = load %struct.state.1*, %struct.state.1** %3, align 8, !dbg !299
  %14 = getelementptr inbounds %struct.state.1, %struct.state.1* %13, i32 0, i32 0, !dbg !300
  store i64 %12, i64* %14, align 8, !dbg !301
  %15 = load %struct.state.1*, %struct.state.1** %3, align 8, !dbg !302
  %16 = getelementptr inbounds %struct.state.1, %struct.state.1* %15, i32 0, i32 1, !dbg !303
  %17 = load i64, i64* %16, align 8, !dbg !304
  %18 = add nsw i64 %17, 1, !dbg !304
  store i64 %18, i64* %16, align 8, !dbg !304
  %19 = load i64, i64* @count.14, align 8, !dbg !305
  %20 = add nsw i64 %19, 1, !dbg !305
  store i64 %20, i64* @count.14, align 8, !dbg !305
  %21 = load i64, i64* @step.calls.12, align 8, !dbg !306
  ret i64 %21, !dbg !307
}

; Function Attrs: noinline nounwind optnone
define internal i64 @clamp.11(i64 signext %0, i64 signext %1) #0 !dbg !308 {
  %3 = alloca i64, align 8
  %4 = alloca i64, align 8
  %5 = alloca i64, align 8
  %6 = alloca i64, align 8
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !309, metadata !DIExpression()), !dbg !310
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !311, metadata !DIExpression()), !dbg !312
  call void @llvm.dbg.declare(metadata i64* %5, metadata !313, metadata !DIExpression()), !dbg !314
  %7 = load i64, i64* %3, align 8, !dbg !315
  store i64 %7, i64* %5, align 8, !dbg !314
  %8 = load i64, i64* %3, align 8, !dbg !316
  %9 = load i64, i64* %4, align 8, !dbg !318
  %10 = icmp sgt i64 %8, %9, !dbg !319
  br i1 %10, label %11, label %18, !dbg !320

11:                                               ; preds = %2
  call void @llvm.dbg.declare(metadata i64* %6, metadata !321, metadata !DIExpression()), !dbg !323
  %12 = load i64, i64* %3, align 8, !dbg !324
  %13 = load i64, i64* %4, align 8, !dbg !325
  %14 = sub nsw i64 %12, %13, !dbg !326
  store i64 %14, i64* %6, align 8, !dbg !323
  %15 = load i64, i64* %6, align 8, !dbg !327
  %16 = load i64, i64* %5, align 8, !dbg !328
  %17 = sub nsw i64 %16, %15, !dbg !328
  store i64 %17, i64* %5, align 8, !dbg !328
  br label %18, !dbg !329

18:                                               ; preds = %11, %2
  %19 = load i64, i64* %5, align 8, !dbg !330
  ret i64 %19, !dbg !331
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!14, !34, !72}
!llvm.ident = !{!81, !81, !81}
!llvm.module.flags = !{!82, !83, !84, !85, !86}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "calls", scope: !2, file: !3, line: 18, type: !25, isLocal: true, isDefinition: true)
!2 = distinct !DISubprogram(name: "step", scope: !3, file: !3, line: 16, type: !4, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !14, retainedNodes: !31)
!3 = !DIFile(filename: "main.c", directory: ".")
!4 = !DISubroutineType(types: !5)
!5 = !{!6, !7}
!6 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!7 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!8 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "state", file: !3, line: 7, size: 16, elements: !9)
!9 = !{!10, !13}
!10 = !DIDerivedType(tag: DW_TAG_member, name: "first", scope: !8, file: !3, line: 8, baseType: !11, size: 8)
!11 = !DIDerivedType(tag: DW_TAG_typedef, name: "item", file: !3, line: 4, baseType: !12)
!12 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!13 = !DIDerivedType(tag: DW_TAG_member, name: "second", scope: !8, file: !3, line: 9, baseType: !11, size: 8, offset: 8)
!14 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !15, globals: !20, splitDebugInlining: false, nameTableKind: None)
!15 = !{!16}
!16 = !DICompositeType(tag: DW_TAG_enumeration_type, file: !3, line: 5, baseType: !17, size: 32, elements: !18)
!17 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!18 = !{!19}
!19 = !DIEnumerator(name: "SIZE", value: 2)
!20 = !{!21, !0, !23, !26}
!21 = !DIGlobalVariableExpression(var: !22, expr: !DIExpression())
!22 = distinct !DIGlobalVariable(name: "shared", scope: !14, file: !3, line: 14, type: !6, isLocal: false, isDefinition: true)
!23 = !DIGlobalVariableExpression(var: !24, expr: !DIExpression())
!24 = distinct !DIGlobalVariable(name: "count", scope: !14, file: !3, line: 12, type: !25, isLocal: true, isDefinition: true)
!25 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!26 = !DIGlobalVariableExpression(var: !27, expr: !DIExpression())
!27 = distinct !DIGlobalVariable(name: "items", scope: !14, file: !3, line: 13, type: !28, isLocal: true, isDefinition: true)
!28 = !DICompositeType(tag: DW_TAG_array_type, baseType: !11, size: 16, elements: !29)
!29 = !{!30}
!30 = !DISubrange(count: 2)
!31 = !{}
!32 = !DIGlobalVariableExpression(var: !33, expr: !DIExpression())
!33 = distinct !DIGlobalVariable(name: "count", scope: !34, file: !35, line: 12, type: !42, isLocal: true, isDefinition: true)
!34 = distinct !DICompileUnit(language: DW_LANG_C99, file: !35, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !36, retainedTypes: !40, globals: !43, splitDebugInlining: false, nameTableKind: None)
!35 = !DIFile(filename: "queue.c", directory: ".")
!36 = !{!37}
!37 = !DICompositeType(tag: DW_TAG_enumeration_type, file: !35, line: 4, baseType: !17, size: 32, elements: !38)
!38 = !{!39}
!39 = !DIEnumerator(name: "SIZE", value: 3)
!40 = !{!41}
!41 = !DIDerivedType(tag: DW_TAG_typedef, name: "item", file: !35, line: 3, baseType: !42)
!42 = !DIBasicType(name: "short", size: 16, encoding: DW_ATE_signed)
!43 = !{!32, !44, !55}
!44 = !DIGlobalVariableExpression(var: !45, expr: !DIExpression())
!45 = distinct !DIGlobalVariable(name: "calls", scope: !46, file: !35, line: 17, type: !42, isLocal: true, isDefinition: true)
!46 = distinct !DISubprogram(name: "step", scope: !35, file: !35, line: 15, type: !47, scopeLine: 16, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !34, retainedNodes: !31)
!47 = !DISubroutineType(types: !48)
!48 = !{!25, !49}
!49 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !50, size: 64)
!50 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "state", file: !35, line: 6, size: 96, elements: !51)
!51 = !{!52, !53, !54}
!52 = !DIDerivedType(tag: DW_TAG_member, name: "head", scope: !50, file: !35, line: 7, baseType: !25, size: 32)
!53 = !DIDerivedType(tag: DW_TAG_member, name: "tail", scope: !50, file: !35, line: 8, baseType: !25, size: 32, offset: 32)
!54 = !DIDerivedType(tag: DW_TAG_member, name: "length", scope: !50, file: !35, line: 9, baseType: !25, size: 32, offset: 64)
!55 = !DIGlobalVariableExpression(var: !56, expr: !DIExpression())
!56 = distinct !DIGlobalVariable(name: "items", scope: !34, file: !35, line: 13, type: !57, isLocal: true, isDefinition: true)
!57 = !DICompositeType(tag: DW_TAG_array_type, baseType: !41, size: 48, elements: !58)
!58 = !{!59}
!59 = !DISubrange(count: 3)
!60 = !DIGlobalVariableExpression(var: !61, expr: !DIExpression())
!61 = distinct !DIGlobalVariable(name: "calls", scope: !62, file: !63, line: 17, type: !6, isLocal: true, isDefinition: true)
!62 = distinct !DISubprogram(name: "step", scope: !63, file: !63, line: 15, type: !64, scopeLine: 16, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !72, retainedNodes: !31)
!63 = !DIFile(filename: "stack.c", directory: ".")
!64 = !DISubroutineType(types: !65)
!65 = !{!6, !66, !70}
!66 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !67, size: 64)
!67 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "state", file: !63, line: 6, size: 128, elements: !68)
!68 = !{!69, !71}
!69 = !DIDerivedType(tag: DW_TAG_member, name: "top", scope: !67, file: !63, line: 7, baseType: !70, size: 64)
!70 = !DIDerivedType(tag: DW_TAG_typedef, name: "item", file: !63, line: 3, baseType: !6)
!71 = !DIDerivedType(tag: DW_TAG_member, name: "depth", scope: !67, file: !63, line: 8, baseType: !70, size: 64, offset: 64)
!72 = distinct !DICompileUnit(language: DW_LANG_C99, file: !63, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !31, globals: !73, splitDebugInlining: false, nameTableKind: None)
!73 = !{!60, !74, !79}
!74 = !DIGlobalVariableExpression(var: !75, expr: !DIExpression())
!75 = distinct !DIGlobalVariable(name: "items", scope: !72, file: !63, line: 13, type: !76, isLocal: true, isDefinition: true)
!76 = !DICompositeType(tag: DW_TAG_array_type, baseType: !70, size: 256, elements: !77)
!77 = !{!78}
!78 = !DISubrange(count: 4)
!79 = !DIGlobalVariableExpression(var: !80, expr: !DIExpression())
!80 = distinct !DIGlobalVariable(name: "count", scope: !72, file: !63, line: 12, type: !6, isLocal: true, isDefinition: true)
!81 = !{!"Debian clang version 13.0.1-11+b2"}
!82 = !{i32 7, !"Dwarf Version", i32 4}
!83 = !{i32 2, !"Debug Info Version", i32 3}
!84 = !{i32 1, !"wchar_size", i32 4}
!85 = !{i32 7, !"PIC Level", i32 1}
!86 = !{i32 7, !"frame-pointer", i32 2}
!87 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 25, type: !88, scopeLine: 26, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !14, retainedNodes: !31)
!88 = !DISubroutineType(types: !89)
!89 = !{!25}
!90 = !DILocalVariable(name: "state", scope: !87, file: !3, line: 27, type: !8)
!91 = !DILocation(line: 27, column: 18, scope: !87)
!92 = !DILocation(line: 28, column: 11, scope: !87)
!93 = !DILocation(line: 28, column: 17, scope: !87)
!94 = !DILocation(line: 29, column: 11, scope: !87)
!95 = !DILocation(line: 29, column: 18, scope: !87)
!96 = !DILocalVariable(name: "total", scope: !87, file: !3, line: 30, type: !6)
!97 = !DILocation(line: 30, column: 10, scope: !87)
!98 = !DILocation(line: 30, column: 18, scope: !87)
!99 = !DILocalVariable(name: "round", scope: !100, file: !3, line: 31, type: !25)
!100 = distinct !DILexicalBlock(scope: !87, file: !3, line: 31, column: 5)
!101 = !DILocation(line: 31, column: 14, scope: !100)
!102 = !DILocation(line: 31, column: 10, scope: !100)
!103 = !DILocation(line: 31, column: 25, scope: !104)
!104 = distinct !DILexicalBlock(scope: !100, file: !3, line: 31, column: 5)
!105 = !DILocation(line: 31, column: 31, scope: !104)
!106 = !DILocation(line: 31, column: 5, scope: !100)
!107 = !DILocalVariable(name: "part", scope: !108, file: !3, line: 32, type: !6)
!108 = distinct !DILexicalBlock(scope: !104, file: !3, line: 31, column: 49)
!109 = !DILocation(line: 32, column: 14, scope: !108)
!110 = !DILocation(line: 32, column: 32, scope: !108)
!111 = !DILocation(line: 32, column: 21, scope: !108)
!112 = !DILocation(line: 33, column: 28, scope: !108)
!113 = !DILocation(line: 33, column: 34, scope: !108)
!114 = !DILocation(line: 33, column: 17, scope: !108)
!115 = !DILocation(line: 33, column: 14, scope: !108)
!116 = !DILocation(line: 34, column: 24, scope: !108)
!117 = !DILocation(line: 34, column: 18, scope: !108)
!118 = !DILocation(line: 34, column: 15, scope: !108)
!119 = !DILocation(line: 35, column: 5, scope: !108)
!120 = !DILocation(line: 31, column: 45, scope: !104)
!121 = !DILocation(line: 31, column: 5, scope: !104)
!122 = distinct !{!122, !106, !123, !124}
!123 = !DILocation(line: 35, column: 5, scope: !100)
!124 = !{!"llvm.loop.mustprogress"}
!125 = !DILocation(line: 36, column: 14, scope: !87)
!126 = !DILocation(line: 36, column: 11, scope: !87)
!127 = !DILocation(line: 37, column: 14, scope: !87)
!128 = !DILocation(line: 37, column: 12, scope: !87)
!129 = !DILocation(line: 38, column: 5, scope: !87)
!130 = !DILocalVariable(name: "state", arg: 1, scope: !2, file: !3, line: 16, type: !7)
!131 = !DILocation(line: 16, column: 32, scope: !2)
!132 = !DILocation(line: 19, column: 10, scope: !2)
!133 = !DILocation(line: 20, column: 14, scope: !2)
!134 = !DILocation(line: 20, column: 21, scope: !2)
!135 = !DILocation(line: 20, column: 11, scope: !2)
!136 = !DILocation(line: 21, column: 27, scope: !2)
!137 = !DILocation(line: 21, column: 34, scope: !2)
!138 = !DILocation(line: 21, column: 40, scope: !2)
!139 = !DILocation(line: 21, column: 11, scope: !2)
!140 = !DILocation(line: 21, column: 17, scope: !2)
!141 = !DILocation(line: 21, column: 5, scope: !2)
!142 = !DILocation(line: 21, column: 25, scope: !2)
!143 = !DILocation(line: 22, column: 12, scope: !2)
!144 = !DILocation(line: 22, column: 5, scope: !2)
!145 = distinct !DISubprogram(name: "clamp", scope: !146, file: !146, line: 6, type: !147, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !14, retainedNodes: !31)
!146 = !DIFile(filename: "./parts.h", directory: ".")
!147 = !DISubroutineType(types: !148)
!148 = !{!6, !6, !6}
!149 = !DILocalVariable(name: "value", arg: 1, scope: !145, file: !146, line: 6, type: !6)
!150 = !DILocation(line: 6, column: 24, scope: !145)
!151 = !DILocalVariable(name: "most", arg: 2, scope: !145, file: !146, line: 6, type: !6)
!152 = !DILocation(line: 6, column: 36, scope: !145)
!153 = !DILocalVariable(name: "result", scope: !145, file: !146, line: 8, type: !6)
!154 = !DILocation(line: 8, column: 10, scope: !145)
!155 = !DILocation(line: 8, column: 19, scope: !145)
!156 = !DILocation(line: 9, column: 9, scope: !157)
!157 = distinct !DILexicalBlock(scope: !145, file: !146, line: 9, column: 9)
!158 = !DILocation(line: 9, column: 17, scope: !157)
!159 = !DILocation(line: 9, column: 15, scope: !157)
!160 = !DILocation(line: 9, column: 9, scope: !145)
!161 = !DILocalVariable(name: "excess", scope: !162, file: !146, line: 10, type: !6)
!162 = distinct !DILexicalBlock(scope: !157, file: !146, line: 9, column: 23)
!163 = !DILocation(line: 10, column: 14, scope: !162)
!164 = !DILocation(line: 10, column: 23, scope: !162)
!165 = !DILocation(line: 10, column: 31, scope: !162)
!166 = !DILocation(line: 10, column: 29, scope: !162)
!167 = !DILocation(line: 11, column: 19, scope: !162)
!168 = !DILocation(line: 11, column: 16, scope: !162)
!169 = !DILocation(line: 12, column: 5, scope: !162)
!170 = !DILocation(line: 13, column: 12, scope: !145)
!171 = !DILocation(line: 13, column: 5, scope: !145)
!172 = distinct !DISubprogram(name: "queue_work", scope: !35, file: !35, line: 25, type: !173, scopeLine: 26, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !34, retainedNodes: !31)
!173 = !DISubroutineType(types: !174)
!174 = !{!6, !25}
!175 = !DILocalVariable(name: "wanted", arg: 1, scope: !172, file: !35, line: 25, type: !25)
!176 = !DILocation(line: 25, column: 21, scope: !172)
!177 = !DILocalVariable(name: "state", scope: !172, file: !35, line: 27, type: !50)
!178 = !DILocation(line: 27, column: 18, scope: !172)
!179 = !DILocation(line: 28, column: 11, scope: !172)
!180 = !DILocation(line: 28, column: 16, scope: !172)
!181 = !DILocation(line: 29, column: 11, scope: !172)
!182 = !DILocation(line: 29, column: 16, scope: !172)
!183 = !DILocation(line: 30, column: 11, scope: !172)
!184 = !DILocation(line: 30, column: 18, scope: !172)
!185 = !DILocalVariable(name: "total", scope: !172, file: !35, line: 31, type: !6)
!186 = !DILocation(line: 31, column: 10, scope: !172)
!187 = !DILocation(line: 31, column: 5, scope: !172)
!188 = !DILabel(scope: !172, name: "again", file: !35, line: 32)
!189 = !DILocation(line: 32, column: 1, scope: !172)
!190 = !DILocation(line: 33, column: 10, scope: !172)
!191 = !DILocation(line: 34, column: 15, scope: !192)
!192 = distinct !DILexicalBlock(scope: !172, file: !35, line: 34, column: 9)
!193 = !DILocation(line: 34, column: 24, scope: !192)
!194 = !DILocation(line: 34, column: 22, scope: !192)
!195 = !DILocation(line: 34, column: 9, scope: !172)
!196 = !DILocalVariable(name: "shared", scope: !197, file: !35, line: 35, type: !41)
!197 = distinct !DILexicalBlock(scope: !192, file: !35, line: 34, column: 32)
!198 = !DILocation(line: 35, column: 14, scope: !197)
!199 = !DILocation(line: 35, column: 29, scope: !197)
!200 = !DILocation(line: 35, column: 23, scope: !197)
!201 = !DILocation(line: 36, column: 18, scope: !197)
!202 = !DILocation(line: 36, column: 15, scope: !197)
!203 = !DILocation(line: 37, column: 9, scope: !197)
!204 = !DILocation(line: 39, column: 19, scope: !172)
!205 = !DILocation(line: 39, column: 13, scope: !172)
!206 = !DILocation(line: 39, column: 11, scope: !172)
!207 = !DILocation(line: 40, column: 12, scope: !172)
!208 = !DILocation(line: 40, column: 5, scope: !172)
!209 = !DILocalVariable(name: "state", arg: 1, scope: !46, file: !35, line: 15, type: !49)
!210 = !DILocation(line: 15, column: 31, scope: !46)
!211 = !DILocation(line: 18, column: 11, scope: !46)
!212 = !DILocation(line: 19, column: 26, scope: !46)
!213 = !DILocation(line: 19, column: 11, scope: !46)
!214 = !DILocation(line: 19, column: 18, scope: !46)
!215 = !DILocation(line: 19, column: 5, scope: !46)
!216 = !DILocation(line: 19, column: 24, scope: !46)
!217 = !DILocation(line: 20, column: 20, scope: !46)
!218 = !DILocation(line: 20, column: 27, scope: !46)
!219 = !DILocation(line: 20, column: 32, scope: !46)
!220 = !DILocation(line: 20, column: 37, scope: !46)
!221 = !DILocation(line: 20, column: 5, scope: !46)
!222 = !DILocation(line: 20, column: 12, scope: !46)
!223 = !DILocation(line: 20, column: 17, scope: !46)
!224 = !DILocation(line: 21, column: 5, scope: !46)
!225 = !DILocation(line: 21, column: 12, scope: !46)
!226 = !DILocation(line: 21, column: 18, scope: !46)
!227 = !DILocation(line: 22, column: 12, scope: !46)
!228 = !DILocation(line: 22, column: 5, scope: !46)
!229 = distinct !DISubprogram(name: "clamp", scope: !146, file: !146, line: 6, type: !147, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !34, retainedNodes: !31)
!230 = !DILocalVariable(name: "value", arg: 1, scope: !229, file: !146, line: 6, type: !6)
!231 = !DILocation(line: 6, column: 24, scope: !229)
!232 = !DILocalVariable(name: "most", arg: 2, scope: !229, file: !146, line: 6, type: !6)
!233 = !DILocation(line: 6, column: 36, scope: !229)
!234 = !DILocalVariable(name: "result", scope: !229, file: !146, line: 8, type: !6)
!235 = !DILocation(line: 8, column: 10, scope: !229)
!236 = !DILocation(line: 8, column: 19, scope: !229)
!237 = !DILocation(line: 9, column: 9, scope: !238)
!238 = distinct !DILexicalBlock(scope: !229, file: !146, line: 9, column: 9)
!239 = !DILocation(line: 9, column: 17, scope: !238)
!240 = !DILocation(line: 9, column: 15, scope: !238)
!241 = !DILocation(line: 9, column: 9, scope: !229)
!242 = !DILocalVariable(name: "excess", scope: !243, file: !146, line: 10, type: !6)
!243 = distinct !DILexicalBlock(scope: !238, file: !146, line: 9, column: 23)
!244 = !DILocation(line: 10, column: 14, scope: !243)
!245 = !DILocation(line: 10, column: 23, scope: !243)
!246 = !DILocation(line: 10, column: 31, scope: !243)
!247 = !DILocation(line: 10, column: 29, scope: !243)
!248 = !DILocation(line: 11, column: 19, scope: !243)
!249 = !DILocation(line: 11, column: 16, scope: !243)
!250 = !DILocation(line: 12, column: 5, scope: !243)
!251 = !DILocation(line: 13, column: 12, scope: !229)
!252 = !DILocation(line: 13, column: 5, scope: !229)
!253 = distinct !DISubprogram(name: "stack_work", scope: !63, file: !63, line: 26, type: !173, scopeLine: 27, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !72, retainedNodes: !31)
!254 = !DILocalVariable(name: "count", arg: 1, scope: !253, file: !63, line: 26, type: !25)
!255 = !DILocation(line: 26, column: 21, scope: !253)
!256 = !DILocalVariable(name: "state", scope: !253, file: !63, line: 28, type: !67)
!257 = !DILocation(line: 28, column: 18, scope: !253)
!258 = !DILocation(line: 29, column: 11, scope: !253)
!259 = !DILocation(line: 29, column: 15, scope: !253)
!260 = !DILocation(line: 30, column: 11, scope: !253)
!261 = !DILocation(line: 30, column: 17, scope: !253)
!262 = !DILocalVariable(name: "total", scope: !253, file: !63, line: 31, type: !6)
!263 = !DILocation(line: 31, column: 10, scope: !253)
!264 = !DILocation(line: 31, column: 5, scope: !253)
!265 = !DILabel(scope: !253, name: "again", file: !63, line: 32)
!266 = !DILocation(line: 32, column: 1, scope: !253)
!267 = !DILocation(line: 33, column: 27, scope: !253)
!268 = !DILocation(line: 33, column: 33, scope: !253)
!269 = !DILocation(line: 33, column: 14, scope: !253)
!270 = !DILocation(line: 33, column: 11, scope: !253)
!271 = !DILocalVariable(name: "limit", scope: !272, file: !63, line: 35, type: !70)
!272 = distinct !DILexicalBlock(scope: !253, file: !63, line: 34, column: 5)
!273 = !DILocation(line: 35, column: 14, scope: !272)
!274 = !DILocation(line: 35, column: 28, scope: !272)
!275 = !DILocation(line: 35, column: 22, scope: !272)
!276 = !DILocation(line: 36, column: 19, scope: !272)
!277 = !DILocation(line: 36, column: 16, scope: !272)
!278 = !DILocation(line: 38, column: 10, scope: !253)
!279 = !DILocation(line: 39, column: 9, scope: !280)
!280 = distinct !DILexicalBlock(scope: !253, file: !63, line: 39, column: 9)
!281 = !DILocation(line: 39, column: 15, scope: !280)
!282 = !DILocation(line: 39, column: 9, scope: !253)
!283 = !DILocation(line: 40, column: 9, scope: !280)
!284 = !DILocation(line: 41, column: 12, scope: !253)
!285 = !DILocation(line: 41, column: 26, scope: !253)
!286 = !DILocation(line: 41, column: 18, scope: !253)
!287 = !DILocation(line: 41, column: 5, scope: !253)
!288 = !DILocalVariable(name: "state", arg: 1, scope: !62, file: !63, line: 15, type: !66)
!289 = !DILocation(line: 15, column: 32, scope: !62)
!290 = !DILocalVariable(name: "value", arg: 2, scope: !62, file: !63, line: 15, type: !70)
!291 = !DILocation(line: 15, column: 44, scope: !62)
!292 = !DILocation(line: 18, column: 11, scope: !62)
!293 = !DILocation(line: 19, column: 27, scope: !62)
!294 = !DILocation(line: 19, column: 11, scope: !62)
!295 = !DILocation(line: 19, column: 18, scope: !62)
!296 = !DILocation(line: 19, column: 5, scope: !62)
!297 = !DILocation(line: 19, column: 25, scope: !62)
!298 = !DILocation(line: 20, column: 18, scope: !62)
!299 = !DILocation(line: 20, column: 5, scope: !62)
!300 = !DILocation(line: 20, column: 12, scope: !62)
!301 = !DILocation(line: 20, column: 16, scope: !62)
!302 = !DILocation(line: 21, column: 5, scope: !62)
!303 = !DILocation(line: 21, column: 12, scope: !62)
!304 = !DILocation(line: 21, column: 17, scope: !62)
!305 = !DILocation(line: 22, column: 10, scope: !62)
!306 = !DILocation(line: 23, column: 12, scope: !62)
!307 = !DILocation(line: 23, column: 5, scope: !62)
!308 = distinct !DISubprogram(name: "clamp", scope: !146, file: !146, line: 6, type: !147, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !72, retainedNodes: !31)
!309 = !DILocalVariable(name: "value", arg: 1, scope: !308, file: !146, line: 6, type: !6)
!310 = !DILocation(line: 6, column: 24, scope: !308)
!311 = !DILocalVariable(name: "most", arg: 2, scope: !308, file: !146, line: 6, type: !6)
!312 = !DILocation(line: 6, column: 36, scope: !308)
!313 = !DILocalVariable(name: "result", scope: !308, file: !146, line: 8, type: !6)
!314 = !DILocation(line: 8, column: 10, scope: !308)
!315 = !DILocation(line: 8, column: 19, scope: !308)
!316 = !DILocation(line: 9, column: 9, scope: !317)
!317 = distinct !DILexicalBlock(scope: !308, file: !146, line: 9, column: 9)
!318 = !DILocation(line: 9, column: 17, scope: !317)
!319 = !DILocation(line: 9, column: 15, scope: !317)
!320 = !DILocation(line: 9, column: 9, scope: !308)
!321 = !DILocalVariable(name: "excess", scope: !322, file: !146, line: 10, type: !6)
!322 = distinct !DILexicalBlock(scope: !317, file: !146, line: 9, column: 23)
!323 = !DILocation(line: 10, column: 14, scope: !322)
!324 = !DILocation(line: 10, column: 23, scope: !322)
!325 = !DILocation(line: 10, column: 31, scope: !322)
!326 = !DILocation(line: 10, column: 29, scope: !322)
!327 = !DILocation(line: 11, column: 19, scope: !322)
!328 = !DILocation(line: 11, column: 16, scope: !322)
!329 = !DILocation(line: 12, column: 5, scope: !322)
!330 = !DILocation(line: 13, column: 12, scope: !308)
!331 = !DILocation(line: 13, column: 5, scope: !308)
