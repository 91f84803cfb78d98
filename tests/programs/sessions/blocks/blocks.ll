; ModuleID = 'blocks.c'
source_filename = "blocks.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@level = internal global i64 5, align 8, !dbg !0

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !17 {
  %1 = alloca i64, align 8
  %2 = alloca i32, align 4
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca i32, align 4
  call void @llvm.dbg.declare(metadata i64* %1, metadata !20, metadata !DIExpression()), !dbg !21
  %6 = call i64 @shadow(i64 signext 3) #2, !dbg !22
  store i64 %6, i64* %1, align 8, !dbg !21
  %7 = call i64 @loops(i32 signext 3) #2, !dbg !23
  %8 = load i64, i64* %1, align 8, !dbg !24
  %9 = add nsw i64 %8, %7, !dbg !24
  store i64 %9, i64* %1, align 8, !dbg !24
  call void @llvm.dbg.declare(metadata i32* %2, metadata !25, metadata !DIExpression()), !dbg !27
  %10 = call signext i32 @search(i32 signext 6) #2, !dbg !28
  store i32 %10, i32* %2, align 4, !dbg !27
  call void @llvm.dbg.declare(metadata i32* %3, metadata !29, metadata !DIExpression()), !dbg !30
  %11 = call signext i32 @search(i32 signext 7) #2, !dbg !31
  store i32 %11, i32* %3, align 4, !dbg !30
  %12 = load i32, i32* %2, align 4, !dbg !32
  %13 = load i32, i32* %3, align 4, !dbg !33
  %14 = sub nsw i32 %12, %13, !dbg !34
  %15 = sext i32 %14 to i64, !dbg !32
  %16 = load i64, i64* %1, align 8, !dbg !35
  %17 = add nsw i64 %16, %15, !dbg !35
  store i64 %17, i64* %1, align 8, !dbg !35
  call void @llvm.dbg.declare(metadata i32* %4, metadata !36, metadata !DIExpression()), !dbg !38
  store i32 0, i32* %4, align 4, !dbg !38
  br label %18, !dbg !39

18:                                               ; preds = %28, %0
  %19 = load i32, i32* %4, align 4, !dbg !40
  %20 = icmp slt i32 %19, 4, !dbg !42
  br i1 %20, label %21, label %31, !dbg !43

21:                                               ; preds = %18
  call void @llvm.dbg.declare(metadata i32* %5, metadata !44, metadata !DIExpression()), !dbg !46
  %22 = load i32, i32* %4, align 4, !dbg !47
  %23 = call signext i32 @classify(i32 signext %22) #2, !dbg !48
  store i32 %23, i32* %5, align 4, !dbg !46
  %24 = load i32, i32* %5, align 4, !dbg !49
  %25 = sext i32 %24 to i64, !dbg !49
  %26 = load i64, i64* %1, align 8, !dbg !50
  %27 = add nsw i64 %26, %25, !dbg !50
  store i64 %27, i64* %1, align 8, !dbg !50
  br label %28, !dbg !51

28:                                               ; preds = %21
  %29 = load i32, i32* %4, align 4, !dbg !52
  %30 = add nsw i32 %29, 1, !dbg !52
  store i32 %30, i32* %4, align 4, !dbg !52
  br label %18, !dbg !53, !llvm.loop !54

31:                                               ; preds = %18
  %32 = load i64, i64* %1, align 8, !dbg !57
  store i64 %32, i64* @level, align 8, !dbg !58
  ret i32 0, !dbg !59
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define internal i64 @shadow(i64 signext %0) #0 !dbg !60 {
  %2 = alloca i64, align 8
  %3 = alloca i64, align 8
  %4 = alloca i64, align 8
  %5 = alloca i64, align 8
  %6 = alloca i32, align 4
  %7 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !63, metadata !DIExpression()), !dbg !64
  call void @llvm.dbg.declare(metadata i64* %3, metadata !65, metadata !DIExpression()), !dbg !66
  %8 = load i64, i64* %2, align 8, !dbg !67
  %9 = add nsw i64 %8, 1, !dbg !68
  store i64 %9, i64* %3, align 8, !dbg !66
  call void @llvm.dbg.declare(metadata i64* %4, metadata !69, metadata !DIExpression()), !dbg !70
  %10 = load i64, i64* %3, align 8, !dbg !71
  store i64 %10, i64* %4, align 8, !dbg !70
  call void @llvm.dbg.declare(metadata i64* %5, metadata !72, metadata !DIExpression()), !dbg !74
  %11 = load i64, i64* %3, align 8, !dbg !75
  %12 = mul nsw i64 %11, 2, !dbg !76
  store i64 %12, i64* %5, align 8, !dbg !74
  %13 = load i64, i64* %5, align 8, !dbg !77
  %14 = load i64, i64* %4, align 8, !dbg !78
  %15 = add nsw i64 %14, %13, !dbg !78
  store i64 %15, i64* %4, align 8, !dbg !78
  call void @llvm.dbg.declare(metadata i32* %6, metadata !79, metadata !DIExpression()), !dbg !81
  store i32 7, i32* %6, align 4, !dbg !81
  call void @llvm.dbg.declare(metadata i64* %7, metadata !82, metadata !DIExpression()), !dbg !83
  %16 = load i64, i64* %4, align 8, !dbg !84
  %17 = load i32, i32* %6, align 4, !dbg !85
  %18 = sext i32 %17 to i64, !dbg !85
  %19 = call i64 @add(i64 signext %16, i64 signext %18) #2, !dbg !86
  store i64 %19, i64* %7, align 8, !dbg !83
  %20 = load i64, i64* %7, align 8, !dbg !87
  %21 = sub nsw i64 %20, 1, !dbg !88
  store i64 %21, i64* %4, align 8, !dbg !89
  call void @bump(i64* %4) #2, !dbg !90
  %22 = load i64, i64* %5, align 8, !dbg !91
  %23 = load i64, i64* %3, align 8, !dbg !92
  %24 = call i64 @add(i64 signext %22, i64 signext %23) #2, !dbg !93
  store i64 %24, i64* %5, align 8, !dbg !94
  call void @bump(i64* %5) #2, !dbg !95
  %25 = load i64, i64* %2, align 8, !dbg !96
  %26 = load i64, i64* %4, align 8, !dbg !97
  %27 = add nsw i64 %26, %25, !dbg !97
  store i64 %27, i64* %4, align 8, !dbg !97
  %28 = load i64, i64* %4, align 8, !dbg !98
  ret i64 %28, !dbg !99
}

; Function Attrs: noinline nounwind optnone
define internal i64 @loops(i32 signext %0) #0 !dbg !100 {
  %2 = alloca i32, align 4
  %3 = alloca i64, align 8
  %4 = alloca i32, align 4
  %5 = alloca i64, align 8
  %6 = alloca i32, align 4
  %7 = alloca i64, align 8
  %8 = alloca i32, align 4
  %9 = alloca i16, align 2
  %10 = alloca i8, align 1
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !103, metadata !DIExpression()), !dbg !104
  call void @llvm.dbg.declare(metadata i64* %3, metadata !105, metadata !DIExpression()), !dbg !106
  store i64 0, i64* %3, align 8, !dbg !106
  call void @llvm.dbg.declare(metadata i32* %4, metadata !107, metadata !DIExpression()), !dbg !109
  store i32 0, i32* %4, align 4, !dbg !109
  br label %11, !dbg !110

11:                                               ; preds = %43, %1
  %12 = load i32, i32* %4, align 4, !dbg !111
  %13 = load i32, i32* %2, align 4, !dbg !113
  %14 = icmp slt i32 %12, %13, !dbg !114
  br i1 %14, label %15, label %46, !dbg !115

15:                                               ; preds = %11
  call void @llvm.dbg.declare(metadata i64* %5, metadata !116, metadata !DIExpression()), !dbg !118
  %16 = load i32, i32* %4, align 4, !dbg !119
  %17 = load i32, i32* %4, align 4, !dbg !120
  %18 = mul nsw i32 %16, %17, !dbg !121
  %19 = sext i32 %18 to i64, !dbg !119
  store i64 %19, i64* %5, align 8, !dbg !118
  %20 = load i32, i32* %4, align 4, !dbg !122
  %21 = icmp eq i32 %20, 1, !dbg !124
  br i1 %21, label %22, label %23, !dbg !125

22:                                               ; preds = %15
  br label %43, !dbg !126

23:                                               ; preds = %15
  call void @llvm.dbg.declare(metadata i32* %6, metadata !127, metadata !DIExpression()), !dbg !129
  store i32 0, i32* %6, align 4, !dbg !129
  br label %24, !dbg !130

24:                                               ; preds = %39, %23
  %25 = load i32, i32* %6, align 4, !dbg !131
  %26 = icmp slt i32 %25, 3, !dbg !133
  br i1 %26, label %27, label %42, !dbg !134

27:                                               ; preds = %24
  call void @llvm.dbg.declare(metadata i64* %7, metadata !135, metadata !DIExpression()), !dbg !137
  %28 = load i64, i64* %5, align 8, !dbg !138
  %29 = load i32, i32* %6, align 4, !dbg !139
  %30 = sext i32 %29 to i64, !dbg !139
  %31 = add nsw i64 %28, %30, !dbg !140
  store i64 %31, i64* %7, align 8, !dbg !137
  %32 = load i32, i32* %6, align 4, !dbg !141
  %33 = icmp eq i32 %32, 2, !dbg !143
  br i1 %33, label %34, label %35, !dbg !144

34:                                               ; preds = %27
  br label %42, !dbg !145

35:                                               ; preds = %27
  %36 = load i64, i64* %3, align 8, !dbg !146
  %37 = load i64, i64* %7, align 8, !dbg !147
  %38 = call i64 @add(i64 signext %36, i64 signext %37) #2, !dbg !148
  store i64 %38, i64* %3, align 8, !dbg !149
  br label %39, !dbg !150

39:                                               ; preds = %35
  %40 = load i32, i32* %6, align 4, !dbg !151
  %41 = add nsw i32 %40, 1, !dbg !151
  store i32 %41, i32* %6, align 4, !dbg !151
  br label %24, !dbg !152, !llvm.loop !153

42:                                               ; preds = %34, %24
  call void @bump(i64* %3) #2, !dbg !155
  br label %43, !dbg !156

43:                                               ; preds = %42, %22
  %44 = load i32, i32* %4, align 4, !dbg !157
  %45 = add nsw i32 %44, 1, !dbg !157
  store i32 %45, i32* %4, align 4, !dbg !157
  br label %11, !dbg !158, !llvm.loop !159

46:                                               ; preds = %11
  call void @llvm.dbg.declare(metadata i32* %8, metadata !161, metadata !DIExpression()), !dbg !162
  store i32 2, i32* %8, align 4, !dbg !162
  br label %47, !dbg !163

47:                                               ; preds = %50, %46
  %48 = load i32, i32* %8, align 4, !dbg !164
  %49 = icmp sgt i32 %48, 0, !dbg !165
  br i1 %49, label %50, label %60, !dbg !163

50:                                               ; preds = %47
  call void @llvm.dbg.declare(metadata i16* %9, metadata !166, metadata !DIExpression()), !dbg !168
  %51 = load i64, i64* %3, align 8, !dbg !169
  %52 = sdiv i64 %51, 2, !dbg !170
  %53 = trunc i64 %52 to i16, !dbg !171
  store i16 %53, i16* %9, align 2, !dbg !168
  %54 = load i32, i32* %8, align 4, !dbg !172
  %55 = add nsw i32 %54, -1, !dbg !172
  store i32 %55, i32* %8, align 4, !dbg !172
  %56 = load i16, i16* %9, align 2, !dbg !173
  %57 = sext i16 %56 to i64, !dbg !173
  %58 = load i64, i64* %3, align 8, !dbg !174
  %59 = sub nsw i64 %58, %57, !dbg !174
  store i64 %59, i64* %3, align 8, !dbg !174
  br label %47, !dbg !163, !llvm.loop !175

60:                                               ; preds = %47
  br label %61, !dbg !177

61:                                               ; preds = %71, %60
  call void @llvm.dbg.declare(metadata i8* %10, metadata !178, metadata !DIExpression()), !dbg !180
  %62 = load i32, i32* %8, align 4, !dbg !181
  %63 = add nsw i32 97, %62, !dbg !182
  %64 = trunc i32 %63 to i8, !dbg !183
  store i8 %64, i8* %10, align 1, !dbg !180
  %65 = load i32, i32* %8, align 4, !dbg !184
  %66 = add nsw i32 %65, 1, !dbg !184
  store i32 %66, i32* %8, align 4, !dbg !184
  %67 = load i8, i8* %10, align 1, !dbg !185
  %68 = sext i8 %67 to i64, !dbg !185
  %69 = load i64, i64* %3, align 8, !dbg !186
  %70 = add nsw i64 %69, %68, !dbg !186
  store i64 %70, i64* %3, align 8, !dbg !186
  br label %71, !dbg !187

71:                                               ; preds = %61
  %72 = load i32, i32* %8, align 4, !dbg !188
  %73 = icmp slt i32 %72, 2, !dbg !189
  br i1 %73, label %61, label %74, !dbg !187, !llvm.loop !190

74:                                               ; preds = %71
  %75 = load i64, i64* %3, align 8, !dbg !192
  ret i64 %75, !dbg !193
}

; Function Attrs: noinline nounwind optnone
define internal signext i32 @search(i32 signext %0) #0 !dbg !194 {
  %2 = alloca i32, align 4
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !197, metadata !DIExpression()), !dbg !198
  call void @llvm.dbg.declare(metadata i32* %3, metadata !199, metadata !DIExpression()), !dbg !200
  store i32 0, i32* %3, align 4, !dbg !200
  call void @llvm.dbg.declare(metadata i32* %4, metadata !201, metadata !DIExpression()), !dbg !202
  store i32 -1, i32* %4, align 4, !dbg !202
  br label %6, !dbg !203

6:                                                ; preds = %20, %1
  call void @llvm.dbg.label(metadata !204), !dbg !205
  %7 = load i32, i32* %3, align 4, !dbg !206
  %8 = add nsw i32 %7, 1, !dbg !206
  store i32 %8, i32* %3, align 4, !dbg !206
  call void @llvm.dbg.declare(metadata i32* %5, metadata !207, metadata !DIExpression()), !dbg !209
  %9 = load i32, i32* %3, align 4, !dbg !210
  %10 = mul nsw i32 %9, 3, !dbg !211
  store i32 %10, i32* %5, align 4, !dbg !209
  %11 = load i32, i32* %5, align 4, !dbg !212
  %12 = load i32, i32* %2, align 4, !dbg !214
  %13 = icmp eq i32 %11, %12, !dbg !215
  br i1 %13, label %14, label %16, !dbg !216

14:                                               ; preds = %6
  %15 = load i32, i32* %5, align 4, !dbg !217
  store i32 %15, i32* %4, align 4, !dbg !219
  br label %24, !dbg !220

16:                                               ; preds = %6
  %17 = load i32, i32* %3, align 4, !dbg !221
  %18 = icmp eq i32 %17, 3, !dbg !223
  br i1 %18, label %19, label %20, !dbg !224

19:                                               ; preds = %16
  br label %21, !dbg !225

20:                                               ; preds = %16
  br label %6, !dbg !226

21:                                               ; preds = %19
  call void @llvm.dbg.label(metadata !227), !dbg !228
  %22 = load i32, i32* %3, align 4, !dbg !229
  %23 = sub nsw i32 0, %22, !dbg !230
  store i32 %23, i32* %4, align 4, !dbg !231
  br label %24, !dbg !232

24:                                               ; preds = %21, %14
  call void @llvm.dbg.label(metadata !233), !dbg !234
  %25 = load i32, i32* %4, align 4, !dbg !235
  %26 = load i32, i32* %3, align 4, !dbg !236
  %27 = add nsw i32 %26, %25, !dbg !236
  store i32 %27, i32* %3, align 4, !dbg !236
  %28 = load i32, i32* %3, align 4, !dbg !237
  ret i32 %28, !dbg !238
}

; Function Attrs: noinline nounwind optnone
define internal signext i32 @classify(i32 signext %0) #0 !dbg !239 {
  %2 = alloca i32, align 4
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca i32, align 4
  %6 = alloca i64, align 8
  %7 = alloca i32, align 4
  %8 = alloca i32, align 4
  store i32 %0, i32* %3, align 4
  call void @llvm.dbg.declare(metadata i32* %3, metadata !240, metadata !DIExpression()), !dbg !241
  call void @llvm.dbg.declare(metadata i32* %4, metadata !242, metadata !DIExpression()), !dbg !243
  store i32 1, i32* %4, align 4, !dbg !243
  %9 = load i32, i32* %3, align 4, !dbg !244
  switch i32 %9, label %26 [
    i32 0, label %10
    i32 1, label %15
    i32 2, label %18
  ], !dbg !245

10:                                               ; preds = %1
  call void @llvm.dbg.declare(metadata i32* %5, metadata !246, metadata !DIExpression()), !dbg !249
  %11 = load i32, i32* %4, align 4, !dbg !250
  %12 = add nsw i32 %11, 4, !dbg !251
  store i32 %12, i32* %5, align 4, !dbg !249
  %13 = load i32, i32* %5, align 4, !dbg !252
  %14 = mul nsw i32 %13, 2, !dbg !253
  store i32 %14, i32* %4, align 4, !dbg !254
  br label %27, !dbg !255

15:                                               ; preds = %1
  %16 = load i32, i32* %4, align 4, !dbg !256
  %17 = add nsw i32 %16, 10, !dbg !256
  store i32 %17, i32* %4, align 4, !dbg !256
  br label %18, !dbg !257

18:                                               ; preds = %1, %15
  call void @llvm.dbg.declare(metadata i64* %6, metadata !258, metadata !DIExpression()), !dbg !260
  %19 = load i32, i32* %4, align 4, !dbg !261
  %20 = sext i32 %19 to i64, !dbg !261
  %21 = load i32, i32* %3, align 4, !dbg !262
  %22 = sext i32 %21 to i64, !dbg !262
  %23 = call i64 @add(i64 signext %20, i64 signext %22) #2, !dbg !263
  store i64 %23, i64* %6, align 8, !dbg !260
  %24 = load i64, i64* %6, align 8, !dbg !264
  %25 = trunc i64 %24 to i32, !dbg !265
  store i32 %25, i32* %4, align 4, !dbg !266
  br label %27, !dbg !267

26:                                               ; preds = %1
  store i32 -1, i32* %2, align 4, !dbg !268
  br label %42, !dbg !268

27:                                               ; preds = %18, %10
  %28 = load i32, i32* %4, align 4, !dbg !269
  %29 = icmp sgt i32 %28, 10, !dbg !271
  br i1 %29, label %30, label %34, !dbg !272

30:                                               ; preds = %27
  call void @llvm.dbg.declare(metadata i32* %7, metadata !273, metadata !DIExpression()), !dbg !275
  %31 = load i32, i32* %4, align 4, !dbg !276
  %32 = sub nsw i32 %31, 10, !dbg !277
  store i32 %32, i32* %7, align 4, !dbg !275
  %33 = load i32, i32* %7, align 4, !dbg !278
  store i32 %33, i32* %4, align 4, !dbg !279
  br label %40, !dbg !280

34:                                               ; preds = %27
  call void @llvm.dbg.declare(metadata i32* %8, metadata !281, metadata !DIExpression()), !dbg !283
  %35 = load i32, i32* %4, align 4, !dbg !284
  %36 = sub nsw i32 10, %35, !dbg !285
  store i32 %36, i32* %8, align 4, !dbg !283
  %37 = load i32, i32* %8, align 4, !dbg !286
  %38 = load i32, i32* %4, align 4, !dbg !287
  %39 = add nsw i32 %38, %37, !dbg !287
  store i32 %39, i32* %4, align 4, !dbg !287
  br label %40

40:                                               ; preds = %34, %30
  %41 = load i32, i32* %4, align 4, !dbg !288
  store i32 %41, i32* %2, align 4, !dbg !289
  br label %42, !dbg !289

42:                                               ; preds = %40, %26
  %43 = load i32, i32* %2, align 4, !dbg !290
  ret i32 %43, !dbg !290
}

; Function Attrs: noinline nounwind optnone
define internal i64 @add(i64 signext %0, i64 signext %1) #0 !dbg !291 {
  %3 = alloca i64, align 8
  %4 = alloca i64, align 8
  %5 = alloca i64, align 8
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !294, metadata !DIExpression()), !dbg !295
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !296, metadata !DIExpression()), !dbg !297
  call void @llvm.dbg.declare(metadata i64* %5, metadata !298, metadata !DIExpression()), !dbg !299
  %6 = load i64, i64* %3, align 8, !dbg !300
  %7 = load i64, i64* %4, align 8, !dbg !301
  %8 = add nsw i64 %6, %7, !dbg !302
  store i64 %8, i64* %5, align 8, !dbg !299
  %9 = load i64, i64* %5, align 8, !dbg !303
  ret i64 %9, !dbg !304
}

; Function Attrs: noinline nounwind optnone
define internal void @bump(i64* %0) #0 !dbg !305 {
  %2 = alloca i64*, align 8
  store i64* %0, i64** %2, align 8
  call void @llvm.dbg.declare(metadata i64** %2, metadata !309, metadata !DIExpression()), !dbg !310
  %3 = load i64, i64* @level, align 8, !dbg !311
  %4 = load i64*, i64** %2, align 8, !dbg !312
  %5 = load i64, i64* %4, align 8, !dbg !313
  %6 = add nsw i64 %5, %3, !dbg !313
  store i64 %6, i64* %4, align 8, !dbg !313
  ret void, !dbg !314
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.label(metadata) #1

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!11, !12, !13, !14, !15}
!llvm.ident = !{!16}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "level", scope: !2, file: !3, line: 3, type: !10, isLocal: true, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !9, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "blocks.c", directory: ".")
!4 = !{}
!5 = !{!6, !7, !8}
!6 = !DIBasicType(name: "short", size: 16, encoding: DW_ATE_signed)
!7 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!8 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!9 = !{!0}
!10 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!11 = !{i32 7, !"Dwarf Version", i32 4}
!12 = !{i32 2, !"Debug Info Version", i32 3}
!13 = !{i32 1, !"wchar_size", i32 4}
!14 = !{i32 7, !"PIC Level", i32 1}
!15 = !{i32 7, !"frame-pointer", i32 2}
!16 = !{!"Debian clang version 13.0.1-11+b2"}
!17 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 118, type: !18, scopeLine: 119, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!18 = !DISubroutineType(types: !19)
!19 = !{!8}
!20 = !DILocalVariable(name: "result", scope: !17, file: !3, line: 120, type: !10)
!21 = !DILocation(line: 120, column: 10, scope: !17)
!22 = !DILocation(line: 120, column: 19, scope: !17)
!23 = !DILocation(line: 121, column: 15, scope: !17)
!24 = !DILocation(line: 121, column: 12, scope: !17)
!25 = !DILocalVariable(name: "hit", scope: !26, file: !3, line: 123, type: !8)
!26 = distinct !DILexicalBlock(scope: !17, file: !3, line: 122, column: 5)
!27 = !DILocation(line: 123, column: 13, scope: !26)
!28 = !DILocation(line: 123, column: 19, scope: !26)
!29 = !DILocalVariable(name: "miss", scope: !26, file: !3, line: 124, type: !8)
!30 = !DILocation(line: 124, column: 13, scope: !26)
!31 = !DILocation(line: 124, column: 20, scope: !26)
!32 = !DILocation(line: 125, column: 19, scope: !26)
!33 = !DILocation(line: 125, column: 25, scope: !26)
!34 = !DILocation(line: 125, column: 23, scope: !26)
!35 = !DILocation(line: 125, column: 16, scope: !26)
!36 = !DILocalVariable(name: "kind", scope: !37, file: !3, line: 127, type: !8)
!37 = distinct !DILexicalBlock(scope: !17, file: !3, line: 127, column: 5)
!38 = !DILocation(line: 127, column: 14, scope: !37)
!39 = !DILocation(line: 127, column: 10, scope: !37)
!40 = !DILocation(line: 127, column: 24, scope: !41)
!41 = distinct !DILexicalBlock(scope: !37, file: !3, line: 127, column: 5)
!42 = !DILocation(line: 127, column: 29, scope: !41)
!43 = !DILocation(line: 127, column: 5, scope: !37)
!44 = !DILocalVariable(name: "weight", scope: !45, file: !3, line: 128, type: !8)
!45 = distinct !DILexicalBlock(scope: !41, file: !3, line: 127, column: 42)
!46 = !DILocation(line: 128, column: 13, scope: !45)
!47 = !DILocation(line: 128, column: 31, scope: !45)
!48 = !DILocation(line: 128, column: 22, scope: !45)
!49 = !DILocation(line: 129, column: 19, scope: !45)
!50 = !DILocation(line: 129, column: 16, scope: !45)
!51 = !DILocation(line: 130, column: 5, scope: !45)
!52 = !DILocation(line: 127, column: 38, scope: !41)
!53 = !DILocation(line: 127, column: 5, scope: !41)
!54 = distinct !{!54, !43, !55, !56}
!55 = !DILocation(line: 130, column: 5, scope: !37)
!56 = !{!"llvm.loop.mustprogress"}
!57 = !DILocation(line: 131, column: 13, scope: !17)
!58 = !DILocation(line: 131, column: 11, scope: !17)
!59 = !DILocation(line: 132, column: 5, scope: !17)
!60 = distinct !DISubprogram(name: "shadow", scope: !3, file: !3, line: 16, type: !61, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!61 = !DISubroutineType(types: !62)
!62 = !{!10, !10}
!63 = !DILocalVariable(name: "x", arg: 1, scope: !60, file: !3, line: 16, type: !10)
!64 = !DILocation(line: 16, column: 25, scope: !60)
!65 = !DILocalVariable(name: "level", scope: !60, file: !3, line: 18, type: !10)
!66 = !DILocation(line: 18, column: 10, scope: !60)
!67 = !DILocation(line: 18, column: 18, scope: !60)
!68 = !DILocation(line: 18, column: 20, scope: !60)
!69 = !DILocalVariable(name: "total", scope: !60, file: !3, line: 19, type: !10)
!70 = !DILocation(line: 19, column: 10, scope: !60)
!71 = !DILocation(line: 19, column: 18, scope: !60)
!72 = !DILocalVariable(name: "x", scope: !73, file: !3, line: 21, type: !10)
!73 = distinct !DILexicalBlock(scope: !60, file: !3, line: 20, column: 5)
!74 = !DILocation(line: 21, column: 14, scope: !73)
!75 = !DILocation(line: 21, column: 18, scope: !73)
!76 = !DILocation(line: 21, column: 24, scope: !73)
!77 = !DILocation(line: 22, column: 18, scope: !73)
!78 = !DILocation(line: 22, column: 15, scope: !73)
!79 = !DILocalVariable(name: "level", scope: !80, file: !3, line: 24, type: !8)
!80 = distinct !DILexicalBlock(scope: !73, file: !3, line: 23, column: 9)
!81 = !DILocation(line: 24, column: 17, scope: !80)
!82 = !DILocalVariable(name: "x", scope: !80, file: !3, line: 25, type: !10)
!83 = !DILocation(line: 25, column: 18, scope: !80)
!84 = !DILocation(line: 25, column: 26, scope: !80)
!85 = !DILocation(line: 25, column: 33, scope: !80)
!86 = !DILocation(line: 25, column: 22, scope: !80)
!87 = !DILocation(line: 26, column: 21, scope: !80)
!88 = !DILocation(line: 26, column: 23, scope: !80)
!89 = !DILocation(line: 26, column: 19, scope: !80)
!90 = !DILocation(line: 27, column: 13, scope: !80)
!91 = !DILocation(line: 29, column: 17, scope: !73)
!92 = !DILocation(line: 29, column: 20, scope: !73)
!93 = !DILocation(line: 29, column: 13, scope: !73)
!94 = !DILocation(line: 29, column: 11, scope: !73)
!95 = !DILocation(line: 30, column: 9, scope: !73)
!96 = !DILocation(line: 32, column: 14, scope: !60)
!97 = !DILocation(line: 32, column: 11, scope: !60)
!98 = !DILocation(line: 33, column: 12, scope: !60)
!99 = !DILocation(line: 33, column: 5, scope: !60)
!100 = distinct !DISubprogram(name: "loops", scope: !3, file: !3, line: 36, type: !101, scopeLine: 37, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!101 = !DISubroutineType(types: !102)
!102 = !{!10, !8}
!103 = !DILocalVariable(name: "count", arg: 1, scope: !100, file: !3, line: 36, type: !8)
!104 = !DILocation(line: 36, column: 23, scope: !100)
!105 = !DILocalVariable(name: "total", scope: !100, file: !3, line: 38, type: !10)
!106 = !DILocation(line: 38, column: 10, scope: !100)
!107 = !DILocalVariable(name: "i", scope: !108, file: !3, line: 39, type: !8)
!108 = distinct !DILexicalBlock(scope: !100, file: !3, line: 39, column: 5)
!109 = !DILocation(line: 39, column: 14, scope: !108)
!110 = !DILocation(line: 39, column: 10, scope: !108)
!111 = !DILocation(line: 39, column: 21, scope: !112)
!112 = distinct !DILexicalBlock(scope: !108, file: !3, line: 39, column: 5)
!113 = !DILocation(line: 39, column: 25, scope: !112)
!114 = !DILocation(line: 39, column: 23, scope: !112)
!115 = !DILocation(line: 39, column: 5, scope: !108)
!116 = !DILocalVariable(name: "square", scope: !117, file: !3, line: 40, type: !10)
!117 = distinct !DILexicalBlock(scope: !112, file: !3, line: 39, column: 37)
!118 = !DILocation(line: 40, column: 14, scope: !117)
!119 = !DILocation(line: 40, column: 23, scope: !117)
!120 = !DILocation(line: 40, column: 27, scope: !117)
!121 = !DILocation(line: 40, column: 25, scope: !117)
!122 = !DILocation(line: 41, column: 13, scope: !123)
!123 = distinct !DILexicalBlock(scope: !117, file: !3, line: 41, column: 13)
!124 = !DILocation(line: 41, column: 15, scope: !123)
!125 = !DILocation(line: 41, column: 13, scope: !117)
!126 = !DILocation(line: 42, column: 13, scope: !123)
!127 = !DILocalVariable(name: "j", scope: !128, file: !3, line: 43, type: !8)
!128 = distinct !DILexicalBlock(scope: !117, file: !3, line: 43, column: 9)
!129 = !DILocation(line: 43, column: 18, scope: !128)
!130 = !DILocation(line: 43, column: 14, scope: !128)
!131 = !DILocation(line: 43, column: 25, scope: !132)
!132 = distinct !DILexicalBlock(scope: !128, file: !3, line: 43, column: 9)
!133 = !DILocation(line: 43, column: 27, scope: !132)
!134 = !DILocation(line: 43, column: 9, scope: !128)
!135 = !DILocalVariable(name: "i", scope: !136, file: !3, line: 44, type: !10)
!136 = distinct !DILexicalBlock(scope: !132, file: !3, line: 43, column: 37)
!137 = !DILocation(line: 44, column: 18, scope: !136)
!138 = !DILocation(line: 44, column: 22, scope: !136)
!139 = !DILocation(line: 44, column: 31, scope: !136)
!140 = !DILocation(line: 44, column: 29, scope: !136)
!141 = !DILocation(line: 45, column: 17, scope: !142)
!142 = distinct !DILexicalBlock(scope: !136, file: !3, line: 45, column: 17)
!143 = !DILocation(line: 45, column: 19, scope: !142)
!144 = !DILocation(line: 45, column: 17, scope: !136)
!145 = !DILocation(line: 46, column: 17, scope: !142)
!146 = !DILocation(line: 47, column: 25, scope: !136)
!147 = !DILocation(line: 47, column: 32, scope: !136)
!148 = !DILocation(line: 47, column: 21, scope: !136)
!149 = !DILocation(line: 47, column: 19, scope: !136)
!150 = !DILocation(line: 48, column: 9, scope: !136)
!151 = !DILocation(line: 43, column: 33, scope: !132)
!152 = !DILocation(line: 43, column: 9, scope: !132)
!153 = distinct !{!153, !134, !154, !56}
!154 = !DILocation(line: 48, column: 9, scope: !128)
!155 = !DILocation(line: 49, column: 9, scope: !117)
!156 = !DILocation(line: 50, column: 5, scope: !117)
!157 = !DILocation(line: 39, column: 33, scope: !112)
!158 = !DILocation(line: 39, column: 5, scope: !112)
!159 = distinct !{!159, !115, !160, !56}
!160 = !DILocation(line: 50, column: 5, scope: !108)
!161 = !DILocalVariable(name: "left", scope: !100, file: !3, line: 51, type: !8)
!162 = !DILocation(line: 51, column: 9, scope: !100)
!163 = !DILocation(line: 52, column: 5, scope: !100)
!164 = !DILocation(line: 52, column: 12, scope: !100)
!165 = !DILocation(line: 52, column: 17, scope: !100)
!166 = !DILocalVariable(name: "half", scope: !167, file: !3, line: 53, type: !6)
!167 = distinct !DILexicalBlock(scope: !100, file: !3, line: 52, column: 22)
!168 = !DILocation(line: 53, column: 15, scope: !167)
!169 = !DILocation(line: 53, column: 30, scope: !167)
!170 = !DILocation(line: 53, column: 36, scope: !167)
!171 = !DILocation(line: 53, column: 22, scope: !167)
!172 = !DILocation(line: 54, column: 13, scope: !167)
!173 = !DILocation(line: 55, column: 18, scope: !167)
!174 = !DILocation(line: 55, column: 15, scope: !167)
!175 = distinct !{!175, !163, !176, !56}
!176 = !DILocation(line: 56, column: 5, scope: !100)
!177 = !DILocation(line: 57, column: 5, scope: !100)
!178 = !DILocalVariable(name: "mark", scope: !179, file: !3, line: 58, type: !7)
!179 = distinct !DILexicalBlock(scope: !100, file: !3, line: 57, column: 8)
!180 = !DILocation(line: 58, column: 14, scope: !179)
!181 = !DILocation(line: 58, column: 34, scope: !179)
!182 = !DILocation(line: 58, column: 32, scope: !179)
!183 = !DILocation(line: 58, column: 21, scope: !179)
!184 = !DILocation(line: 59, column: 13, scope: !179)
!185 = !DILocation(line: 60, column: 18, scope: !179)
!186 = !DILocation(line: 60, column: 15, scope: !179)
!187 = !DILocation(line: 61, column: 5, scope: !179)
!188 = !DILocation(line: 61, column: 14, scope: !100)
!189 = !DILocation(line: 61, column: 19, scope: !100)
!190 = distinct !{!190, !177, !191, !56}
!191 = !DILocation(line: 61, column: 22, scope: !100)
!192 = !DILocation(line: 62, column: 12, scope: !100)
!193 = !DILocation(line: 62, column: 5, scope: !100)
!194 = distinct !DISubprogram(name: "search", scope: !3, file: !3, line: 65, type: !195, scopeLine: 66, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!195 = !DISubroutineType(types: !196)
!196 = !{!8, !8}
!197 = !DILocalVariable(name: "wanted", arg: 1, scope: !194, file: !3, line: 65, type: !8)
!198 = !DILocation(line: 65, column: 23, scope: !194)
!199 = !DILocalVariable(name: "tries", scope: !194, file: !3, line: 67, type: !8)
!200 = !DILocation(line: 67, column: 9, scope: !194)
!201 = !DILocalVariable(name: "found", scope: !194, file: !3, line: 68, type: !8)
!202 = !DILocation(line: 68, column: 9, scope: !194)
!203 = !DILocation(line: 68, column: 5, scope: !194)
!204 = !DILabel(scope: !194, name: "again", file: !3, line: 69)
!205 = !DILocation(line: 69, column: 1, scope: !194)
!206 = !DILocation(line: 70, column: 10, scope: !194)
!207 = !DILocalVariable(name: "guess", scope: !208, file: !3, line: 72, type: !8)
!208 = distinct !DILexicalBlock(scope: !194, file: !3, line: 71, column: 5)
!209 = !DILocation(line: 72, column: 13, scope: !208)
!210 = !DILocation(line: 72, column: 21, scope: !208)
!211 = !DILocation(line: 72, column: 27, scope: !208)
!212 = !DILocation(line: 73, column: 13, scope: !213)
!213 = distinct !DILexicalBlock(scope: !208, file: !3, line: 73, column: 13)
!214 = !DILocation(line: 73, column: 22, scope: !213)
!215 = !DILocation(line: 73, column: 19, scope: !213)
!216 = !DILocation(line: 73, column: 13, scope: !208)
!217 = !DILocation(line: 74, column: 21, scope: !218)
!218 = distinct !DILexicalBlock(scope: !213, file: !3, line: 73, column: 30)
!219 = !DILocation(line: 74, column: 19, scope: !218)
!220 = !DILocation(line: 75, column: 13, scope: !218)
!221 = !DILocation(line: 77, column: 13, scope: !222)
!222 = distinct !DILexicalBlock(scope: !208, file: !3, line: 77, column: 13)
!223 = !DILocation(line: 77, column: 19, scope: !222)
!224 = !DILocation(line: 77, column: 13, scope: !208)
!225 = !DILocation(line: 78, column: 13, scope: !222)
!226 = !DILocation(line: 80, column: 5, scope: !194)
!227 = !DILabel(scope: !194, name: "failed", file: !3, line: 81)
!228 = !DILocation(line: 81, column: 1, scope: !194)
!229 = !DILocation(line: 82, column: 14, scope: !194)
!230 = !DILocation(line: 82, column: 13, scope: !194)
!231 = !DILocation(line: 82, column: 11, scope: !194)
!232 = !DILocation(line: 82, column: 5, scope: !194)
!233 = !DILabel(scope: !194, name: "done", file: !3, line: 83)
!234 = !DILocation(line: 83, column: 1, scope: !194)
!235 = !DILocation(line: 84, column: 14, scope: !194)
!236 = !DILocation(line: 84, column: 11, scope: !194)
!237 = !DILocation(line: 85, column: 12, scope: !194)
!238 = !DILocation(line: 85, column: 5, scope: !194)
!239 = distinct !DISubprogram(name: "classify", scope: !3, file: !3, line: 88, type: !195, scopeLine: 89, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!240 = !DILocalVariable(name: "kind", arg: 1, scope: !239, file: !3, line: 88, type: !8)
!241 = !DILocation(line: 88, column: 25, scope: !239)
!242 = !DILocalVariable(name: "weight", scope: !239, file: !3, line: 90, type: !8)
!243 = !DILocation(line: 90, column: 9, scope: !239)
!244 = !DILocation(line: 91, column: 13, scope: !239)
!245 = !DILocation(line: 91, column: 5, scope: !239)
!246 = !DILocalVariable(name: "extra", scope: !247, file: !3, line: 93, type: !8)
!247 = distinct !DILexicalBlock(scope: !248, file: !3, line: 92, column: 13)
!248 = distinct !DILexicalBlock(scope: !239, file: !3, line: 91, column: 19)
!249 = !DILocation(line: 93, column: 13, scope: !247)
!250 = !DILocation(line: 93, column: 21, scope: !247)
!251 = !DILocation(line: 93, column: 28, scope: !247)
!252 = !DILocation(line: 94, column: 18, scope: !247)
!253 = !DILocation(line: 94, column: 24, scope: !247)
!254 = !DILocation(line: 94, column: 16, scope: !247)
!255 = !DILocation(line: 95, column: 9, scope: !247)
!256 = !DILocation(line: 98, column: 16, scope: !248)
!257 = !DILocation(line: 98, column: 9, scope: !248)
!258 = !DILocalVariable(name: "extra", scope: !259, file: !3, line: 101, type: !10)
!259 = distinct !DILexicalBlock(scope: !248, file: !3, line: 100, column: 13)
!260 = !DILocation(line: 101, column: 14, scope: !259)
!261 = !DILocation(line: 101, column: 26, scope: !259)
!262 = !DILocation(line: 101, column: 34, scope: !259)
!263 = !DILocation(line: 101, column: 22, scope: !259)
!264 = !DILocation(line: 102, column: 23, scope: !259)
!265 = !DILocation(line: 102, column: 18, scope: !259)
!266 = !DILocation(line: 102, column: 16, scope: !259)
!267 = !DILocation(line: 103, column: 9, scope: !259)
!268 = !DILocation(line: 106, column: 9, scope: !248)
!269 = !DILocation(line: 108, column: 9, scope: !270)
!270 = distinct !DILexicalBlock(scope: !239, file: !3, line: 108, column: 9)
!271 = !DILocation(line: 108, column: 16, scope: !270)
!272 = !DILocation(line: 108, column: 9, scope: !239)
!273 = !DILocalVariable(name: "over", scope: !274, file: !3, line: 109, type: !8)
!274 = distinct !DILexicalBlock(scope: !270, file: !3, line: 108, column: 22)
!275 = !DILocation(line: 109, column: 13, scope: !274)
!276 = !DILocation(line: 109, column: 20, scope: !274)
!277 = !DILocation(line: 109, column: 27, scope: !274)
!278 = !DILocation(line: 110, column: 18, scope: !274)
!279 = !DILocation(line: 110, column: 16, scope: !274)
!280 = !DILocation(line: 111, column: 5, scope: !274)
!281 = !DILocalVariable(name: "under", scope: !282, file: !3, line: 112, type: !8)
!282 = distinct !DILexicalBlock(scope: !270, file: !3, line: 111, column: 12)
!283 = !DILocation(line: 112, column: 13, scope: !282)
!284 = !DILocation(line: 112, column: 26, scope: !282)
!285 = !DILocation(line: 112, column: 24, scope: !282)
!286 = !DILocation(line: 113, column: 19, scope: !282)
!287 = !DILocation(line: 113, column: 16, scope: !282)
!288 = !DILocation(line: 115, column: 12, scope: !239)
!289 = !DILocation(line: 115, column: 5, scope: !239)
!290 = !DILocation(line: 116, column: 1, scope: !239)
!291 = distinct !DISubprogram(name: "add", scope: !3, file: !3, line: 5, type: !292, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!292 = !DISubroutineType(types: !293)
!293 = !{!10, !10, !10}
!294 = !DILocalVariable(name: "a", arg: 1, scope: !291, file: !3, line: 5, type: !10)
!295 = !DILocation(line: 5, column: 22, scope: !291)
!296 = !DILocalVariable(name: "b", arg: 2, scope: !291, file: !3, line: 5, type: !10)
!297 = !DILocation(line: 5, column: 30, scope: !291)
!298 = !DILocalVariable(name: "sum", scope: !291, file: !3, line: 7, type: !10)
!299 = !DILocation(line: 7, column: 10, scope: !291)
!300 = !DILocation(line: 7, column: 16, scope: !291)
!301 = !DILocation(line: 7, column: 20, scope: !291)
!302 = !DILocation(line: 7, column: 18, scope: !291)
!303 = !DILocation(line: 8, column: 12, scope: !291)
!304 = !DILocation(line: 8, column: 5, scope: !291)
!305 = distinct !DISubprogram(name: "bump", scope: !3, file: !3, line: 11, type: !306, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!306 = !DISubroutineType(types: !307)
!307 = !{null, !308}
!308 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!309 = !DILocalVariable(name: "counter", arg: 1, scope: !305, file: !3, line: 11, type: !308)
!310 = !DILocation(line: 11, column: 24, scope: !305)
!311 = !DILocation(line: 13, column: 17, scope: !305)
!312 = !DILocation(line: 13, column: 6, scope: !305)
!313 = !DILocation(line: 13, column: 14, scope: !305)
!314 = !DILocation(line: 14, column: 1, scope: !305)
