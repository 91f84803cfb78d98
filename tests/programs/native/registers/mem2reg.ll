; ModuleID = '<stdin>'
source_filename = "p.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@calls = global i64 0, align 8, !dbg !0

; Function Attrs: noinline nounwind
define i64 @mark(i64 signext %0) #0 !dbg !15 {
  call void @llvm.dbg.value(metadata i64 %0, metadata !18, metadata !DIExpression()), !dbg !19
  %2 = load i64, i64* @calls, align 8, !dbg !20
  %3 = add nsw i64 %2, 1, !dbg !20
  store i64 %3, i64* @calls, align 8, !dbg !20
  %4 = load i64, i64* @calls, align 8, !dbg !21
  %5 = mul nsw i64 100, %4, !dbg !22
  %6 = add nsw i64 %5, %0, !dbg !23
  ret i64 %6, !dbg !24
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind
define i64 @sixth(i64 signext %0, i64 signext %1, i64 signext %2, i64 signext %3, i64 signext %4, i32 signext %5) #0 !dbg !25 {
  call void @llvm.dbg.value(metadata i64 %0, metadata !28, metadata !DIExpression()), !dbg !29
  call void @llvm.dbg.value(metadata i64 %1, metadata !30, metadata !DIExpression()), !dbg !29
  call void @llvm.dbg.value(metadata i64 %2, metadata !31, metadata !DIExpression()), !dbg !29
  call void @llvm.dbg.value(metadata i64 %3, metadata !32, metadata !DIExpression()), !dbg !29
  call void @llvm.dbg.value(metadata i64 %4, metadata !33, metadata !DIExpression()), !dbg !29
  call void @llvm.dbg.value(metadata i32 %5, metadata !34, metadata !DIExpression()), !dbg !29
  %7 = add nsw i64 %0, %1, !dbg !35
  %8 = add nsw i64 %7, %2, !dbg !36
  %9 = add nsw i64 %8, %3, !dbg !37
  call void @llvm.dbg.value(metadata i64 %9, metadata !38, metadata !DIExpression()), !dbg !29
  %10 = call i64 @mark(i64 signext 0) #2, !dbg !39
  %11 = add nsw i64 %4, %10, !dbg !40
  call void @llvm.dbg.value(metadata i64 %11, metadata !33, metadata !DIExpression()), !dbg !29
  %12 = add nsw i64 %9, %11, !dbg !41
  %13 = sext i32 %5 to i64, !dbg !42
  %14 = add nsw i64 %12, %13, !dbg !43
  %15 = call i64 @mark(i64 signext 0) #2, !dbg !44
  %16 = add nsw i64 %14, %15, !dbg !45
  ret i64 %16, !dbg !46
}

; Function Attrs: noinline nounwind
define signext i32 @loops(i32 signext %0) #0 !dbg !47 {
  call void @llvm.dbg.value(metadata i32 %0, metadata !50, metadata !DIExpression()), !dbg !51
  %2 = sub nsw i32 %0, 2, !dbg !52
  call void @llvm.dbg.value(metadata i32 %2, metadata !53, metadata !DIExpression()), !dbg !51
  call void @llvm.dbg.value(metadata i32 2, metadata !54, metadata !DIExpression()), !dbg !51
  call void @llvm.dbg.value(metadata i32 0, metadata !55, metadata !DIExpression()), !dbg !57
  br label %3, !dbg !58

3:                                                ; preds = %22, %1
  %.04 = phi i32 [ 0, %1 ], [ %23, %22 ], !dbg !57
  %.02 = phi i32 [ 2, %1 ], [ %.13, %22 ], !dbg !51
  %.01 = phi i32 [ %2, %1 ], [ %.1, %22 ], !dbg !59
  call void @llvm.dbg.value(metadata i32 %.01, metadata !53, metadata !DIExpression()), !dbg !51
  call void @llvm.dbg.value(metadata i32 %.02, metadata !54, metadata !DIExpression()), !dbg !51
  call void @llvm.dbg.value(metadata i32 %.04, metadata !55, metadata !DIExpression()), !dbg !57
  %4 = icmp slt i32 %.04, 300, !dbg !60
  br i1 %4, label %5, label %24, !dbg !62

5:                                                ; preds = %3
  call void @llvm.dbg.value(metadata i32 4, metadata !63, metadata !DIExpression()), !dbg !66
  br label %6, !dbg !67

6:                                                ; preds = %12, %5
  %.1 = phi i32 [ %.01, %5 ], [ %11, %12 ], !dbg !51
  %.0 = phi i32 [ 4, %5 ], [ %13, %12 ], !dbg !66
  call void @llvm.dbg.value(metadata i32 %.0, metadata !63, metadata !DIExpression()), !dbg !66
  call void @llvm.dbg.value(metadata i32 %.1, metadata !53, metadata !DIExpression()), !dbg !51
  %7 = icmp slt i32 %.0, 200, !dbg !68
  br i1 %7, label %8, label %14, !dbg !70

8:                                                ; preds = %6
  %9 = call i64 @mark(i64 signext 0) #2, !dbg !71
  %10 = trunc i64 %9 to i32, !dbg !72
  %11 = add nsw i32 %.1, %10, !dbg !73
  call void @llvm.dbg.value(metadata i32 %11, metadata !53, metadata !DIExpression()), !dbg !51
  br label %12, !dbg !74

12:                                               ; preds = %8
  %13 = add nsw i32 %.0, 100, !dbg !75
  call void @llvm.dbg.value(metadata i32 %13, metadata !63, metadata !DIExpression()), !dbg !66
  br label %6, !dbg !76, !llvm.loop !77

14:                                               ; preds = %6
  %15 = icmp eq i32 %.04, 0, !dbg !80
  br i1 %15, label %16, label %18, !dbg !82

16:                                               ; preds = %14
  %17 = add nsw i32 %.02, 300, !dbg !83
  call void @llvm.dbg.value(metadata i32 %17, metadata !54, metadata !DIExpression()), !dbg !51
  br label %21, !dbg !84

18:                                               ; preds = %14
  %19 = call i64 @mark(i64 signext 2) #2, !dbg !85
  %20 = trunc i64 %19 to i32, !dbg !86
  call void @llvm.dbg.value(metadata i32 %20, metadata !54, metadata !DIExpression()), !dbg !51
  br label %21

21:                                               ; preds = %18, %16
  %.13 = phi i32 [ %17, %16 ], [ %20, %18 ], !dbg !87
  call void @llvm.dbg.value(metadata i32 %.13, metadata !54, metadata !DIExpression()), !dbg !51
  br label %22, !dbg !88

22:                                               ; preds = %21
  %23 = add nsw i32 %.04, 100, !dbg !89
  call void @llvm.dbg.value(metadata i32 %23, metadata !55, metadata !DIExpression()), !dbg !57
  br label %3, !dbg !90, !llvm.loop !91

24:                                               ; preds = %3
  %25 = icmp sgt i32 %.01, %.02, !dbg !93
  %26 = zext i1 %25 to i64, !dbg !94
  %27 = select i1 %25, i32 105, i32 205, !dbg !94
  call void @llvm.dbg.value(metadata i32 %27, metadata !95, metadata !DIExpression()), !dbg !51
  %28 = call i64 @mark(i64 signext 16) #2, !dbg !96
  %29 = sdiv i64 %28, 200, !dbg !97
  %30 = mul nsw i64 %29, 100, !dbg !98
  %31 = add nsw i64 %30, 8, !dbg !99
  call void @llvm.dbg.value(metadata i64 %31, metadata !100, metadata !DIExpression()), !dbg !51
  %32 = call i64 @mark(i64 signext 0) #2, !dbg !101
  %33 = add nsw i32 %.01, %.02, !dbg !102
  %34 = add nsw i32 %33, %27, !dbg !103
  %35 = trunc i64 %31 to i32, !dbg !104
  %36 = add nsw i32 %34, %35, !dbg !105
  ret i32 %36, !dbg !106
}

; Function Attrs: noinline nounwind
define i64 @crowd() #0 !dbg !107 {
  %1 = call i64 @mark(i64 signext 10) #2, !dbg !110
  call void @llvm.dbg.value(metadata i64 %1, metadata !111, metadata !DIExpression()), !dbg !112
  %2 = call i64 @mark(i64 signext 11) #2, !dbg !113
  call void @llvm.dbg.value(metadata i64 %2, metadata !114, metadata !DIExpression()), !dbg !112
  %3 = call i64 @mark(i64 signext 12) #2, !dbg !115
  call void @llvm.dbg.value(metadata i64 %3, metadata !116, metadata !DIExpression()), !dbg !112
  %4 = call i64 @mark(i64 signext 13) #2, !dbg !117
  call void @llvm.dbg.value(metadata i64 %4, metadata !118, metadata !DIExpression()), !dbg !112
  %5 = call i64 @mark(i64 signext 14) #2, !dbg !119
  call void @llvm.dbg.value(metadata i64 %5, metadata !120, metadata !DIExpression()), !dbg !112
  %6 = call i64 @mark(i64 signext 15) #2, !dbg !121
  call void @llvm.dbg.value(metadata i64 %6, metadata !122, metadata !DIExpression()), !dbg !112
  %7 = call i64 @mark(i64 signext 16) #2, !dbg !123
  call void @llvm.dbg.value(metadata i64 %7, metadata !124, metadata !DIExpression()), !dbg !112
  %8 = call i64 @mark(i64 signext 17) #2, !dbg !125
  call void @llvm.dbg.value(metadata i64 %8, metadata !126, metadata !DIExpression()), !dbg !112
  %9 = call i64 @mark(i64 signext 18) #2, !dbg !127
  call void @llvm.dbg.value(metadata i64 %9, metadata !128, metadata !DIExpression()), !dbg !112
  %10 = call i64 @mark(i64 signext 19) #2, !dbg !129
  call void @llvm.dbg.value(metadata i64 %10, metadata !130, metadata !DIExpression()), !dbg !112
  %11 = call i64 @mark(i64 signext 20) #2, !dbg !131
  call void @llvm.dbg.value(metadata i64 %11, metadata !132, metadata !DIExpression()), !dbg !112
  %12 = call i64 @mark(i64 signext 21) #2, !dbg !133
  call void @llvm.dbg.value(metadata i64 %12, metadata !134, metadata !DIExpression()), !dbg !112
  %13 = call i64 @mark(i64 signext 22) #2, !dbg !135
  call void @llvm.dbg.value(metadata i64 %13, metadata !136, metadata !DIExpression()), !dbg !112
  %14 = call i64 @mark(i64 signext 23) #2, !dbg !137
  call void @llvm.dbg.value(metadata i64 %14, metadata !138, metadata !DIExpression()), !dbg !112
  %15 = call i64 @mark(i64 signext 24) #2, !dbg !139
  call void @llvm.dbg.value(metadata i64 %15, metadata !140, metadata !DIExpression()), !dbg !112
  %16 = call i64 @mark(i64 signext 25) #2, !dbg !141
  call void @llvm.dbg.value(metadata i64 %16, metadata !142, metadata !DIExpression()), !dbg !112
  %17 = call i64 @mark(i64 signext 26) #2, !dbg !143
  call void @llvm.dbg.value(metadata i64 %17, metadata !144, metadata !DIExpression()), !dbg !112
  %18 = call i64 @mark(i64 signext 27) #2, !dbg !145
  call void @llvm.dbg.value(metadata i64 %18, metadata !146, metadata !DIExpression()), !dbg !112
  %19 = call i64 @mark(i64 signext 28) #2, !dbg !147
  call void @llvm.dbg.value(metadata i64 %19, metadata !148, metadata !DIExpression()), !dbg !112
  %20 = call i64 @mark(i64 signext 29) #2, !dbg !149
  call void @llvm.dbg.value(metadata i64 %20, metadata !150, metadata !DIExpression()), !dbg !112
  %21 = call i64 @mark(i64 signext 30) #2, !dbg !151
  call void @llvm.dbg.value(metadata i64 %21, metadata !152, metadata !DIExpression()), !dbg !112
  %22 = call i64 @mark(i64 signext 31) #2, !dbg !153
  call void @llvm.dbg.value(metadata i64 %22, metadata !154, metadata !DIExpression()), !dbg !112
  %23 = call i64 @mark(i64 signext 32) #2, !dbg !155
  call void @llvm.dbg.value(metadata i64 %23, metadata !156, metadata !DIExpression()), !dbg !112
  %24 = call i64 @mark(i64 signext 33) #2, !dbg !157
  call void @llvm.dbg.value(metadata i64 %24, metadata !158, metadata !DIExpression()), !dbg !112
  %25 = call i64 @mark(i64 signext 34) #2, !dbg !159
  call void @llvm.dbg.value(metadata i64 %25, metadata !160, metadata !DIExpression()), !dbg !112
  %26 = call i64 @mark(i64 signext 35) #2, !dbg !161
  call void @llvm.dbg.value(metadata i64 %26, metadata !162, metadata !DIExpression()), !dbg !112
  %27 = call i64 @mark(i64 signext 36) #2, !dbg !163
  call void @llvm.dbg.value(metadata i64 %27, metadata !164, metadata !DIExpression()), !dbg !112
  %28 = call i64 @mark(i64 signext 37) #2, !dbg !165
  call void @llvm.dbg.value(metadata i64 %28, metadata !166, metadata !DIExpression()), !dbg !112
  %29 = call i64 @mark(i64 signext 38) #2, !dbg !167
  call void @llvm.dbg.value(metadata i64 %29, metadata !168, metadata !DIExpression()), !dbg !112
  %30 = call i64 @mark(i64 signext 39) #2, !dbg !169
  call void @llvm.dbg.value(metadata i64 %30, metadata !170, metadata !DIExpression()), !dbg !112
  %31 = call i64 @mark(i64 signext 40) #2, !dbg !171
  call void @llvm.dbg.value(metadata i64 %31, metadata !172, metadata !DIExpression()), !dbg !112
  %32 = call i64 @mark(i64 signext 41) #2, !dbg !173
  call void @llvm.dbg.value(metadata i64 %32, metadata !174, metadata !DIExpression()), !dbg !112
  %33 = call i64 @mark(i64 signext 42) #2, !dbg !175
  call void @llvm.dbg.value(metadata i64 %33, metadata !176, metadata !DIExpression()), !dbg !112
  %34 = call i64 @mark(i64 signext 43) #2, !dbg !177
  call void @llvm.dbg.value(metadata i64 %34, metadata !178, metadata !DIExpression()), !dbg !112
  %35 = call i64 @mark(i64 signext 44) #2, !dbg !179
  call void @llvm.dbg.value(metadata i64 %35, metadata !180, metadata !DIExpression()), !dbg !112
  %36 = call i64 @mark(i64 signext 45) #2, !dbg !181
  call void @llvm.dbg.value(metadata i64 %36, metadata !182, metadata !DIExpression()), !dbg !112
  %37 = call i64 @mark(i64 signext 46) #2, !dbg !183
  call void @llvm.dbg.value(metadata i64 %37, metadata !184, metadata !DIExpression()), !dbg !112
  %38 = call i64 @mark(i64 signext 47) #2, !dbg !185
  call void @llvm.dbg.value(metadata i64 %38, metadata !186, metadata !DIExpression()), !dbg !112
  %39 = call i64 @mark(i64 signext 48) #2, !dbg !187
  call void @llvm.dbg.value(metadata i64 %39, metadata !188, metadata !DIExpression()), !dbg !112
  %40 = call i64 @mark(i64 signext 49) #2, !dbg !189
  call void @llvm.dbg.value(metadata i64 %40, metadata !190, metadata !DIExpression()), !dbg !112
  %41 = call i64 @mark(i64 signext 50) #2, !dbg !191
  call void @llvm.dbg.value(metadata i64 %41, metadata !192, metadata !DIExpression()), !dbg !112
  %42 = call i64 @mark(i64 signext 51) #2, !dbg !193
  call void @llvm.dbg.value(metadata i64 %42, metadata !194, metadata !DIExpression()), !dbg !112
  %43 = call i64 @mark(i64 signext 52) #2, !dbg !195
  call void @llvm.dbg.value(metadata i64 %43, metadata !196, metadata !DIExpression()), !dbg !112
  %44 = call i64 @mark(i64 signext 53) #2, !dbg !197
  call void @llvm.dbg.value(metadata i64 %44, metadata !198, metadata !DIExpression()), !dbg !112
  %45 = call i64 @mark(i64 signext 54) #2, !dbg !199
  call void @llvm.dbg.value(metadata i64 %45, metadata !200, metadata !DIExpression()), !dbg !112
  %46 = call i64 @mark(i64 signext 55) #2, !dbg !201
  call void @llvm.dbg.value(metadata i64 %46, metadata !202, metadata !DIExpression()), !dbg !112
  %47 = call i64 @mark(i64 signext 56) #2, !dbg !203
  call void @llvm.dbg.value(metadata i64 %47, metadata !204, metadata !DIExpression()), !dbg !112
  %48 = call i64 @mark(i64 signext 57) #2, !dbg !205
  call void @llvm.dbg.value(metadata i64 %48, metadata !206, metadata !DIExpression()), !dbg !112
  %49 = call i64 @mark(i64 signext 58) #2, !dbg !207
  call void @llvm.dbg.value(metadata i64 %49, metadata !208, metadata !DIExpression()), !dbg !112
  %50 = call i64 @mark(i64 signext 59) #2, !dbg !209
  call void @llvm.dbg.value(metadata i64 %50, metadata !210, metadata !DIExpression()), !dbg !112
  %51 = call i64 @mark(i64 signext 0) #2, !dbg !211
  %52 = add nsw i64 %1, %2, !dbg !212
  %53 = add nsw i64 %52, %3, !dbg !213
  %54 = add nsw i64 %53, %4, !dbg !214
  %55 = add nsw i64 %54, %5, !dbg !215
  %56 = add nsw i64 %55, %6, !dbg !216
  %57 = add nsw i64 %56, %7, !dbg !217
  %58 = add nsw i64 %57, %8, !dbg !218
  %59 = add nsw i64 %58, %9, !dbg !219
  %60 = add nsw i64 %59, %10, !dbg !220
  %61 = add nsw i64 %60, %11, !dbg !221
  %62 = add nsw i64 %61, %12, !dbg !222
  %63 = add nsw i64 %62, %13, !dbg !223
  %64 = add nsw i64 %63, %14, !dbg !224
  %65 = add nsw i64 %64, %15, !dbg !225
  %66 = add nsw i64 %65, %16, !dbg !226
  %67 = add nsw i64 %66, %17, !dbg !227
  %68 = add nsw i64 %67, %18, !dbg !228
  %69 = add nsw i64 %68, %19, !dbg !229
  %70 = add nsw i64 %69, %20, !dbg !230
  %71 = add nsw i64 %70, %21, !dbg !231
  %72 = add nsw i64 %71, %22, !dbg !232
  %73 = add nsw i64 %72, %23, !dbg !233
  %74 = add nsw i64 %73, %24, !dbg !234
  %75 = add nsw i64 %74, %25, !dbg !235
  %76 = add nsw i64 %75, %26, !dbg !236
  %77 = add nsw i64 %76, %27, !dbg !237
  %78 = add nsw i64 %77, %28, !dbg !238
  %79 = add nsw i64 %78, %29, !dbg !239
  %80 = add nsw i64 %79, %30, !dbg !240
  %81 = add nsw i64 %80, %31, !dbg !241
  %82 = add nsw i64 %81, %32, !dbg !242
  %83 = add nsw i64 %82, %33, !dbg !243
  %84 = add nsw i64 %83, %34, !dbg !244
  %85 = add nsw i64 %84, %35, !dbg !245
  %86 = add nsw i64 %85, %36, !dbg !246
  %87 = add nsw i64 %86, %37, !dbg !247
  %88 = add nsw i64 %87, %38, !dbg !248
  %89 = add nsw i64 %88, %39, !dbg !249
  %90 = add nsw i64 %89, %40, !dbg !250
  %91 = add nsw i64 %90, %41, !dbg !251
  %92 = add nsw i64 %91, %42, !dbg !252
  %93 = add nsw i64 %92, %43, !dbg !253
  %94 = add nsw i64 %93, %44, !dbg !254
  %95 = add nsw i64 %94, %45, !dbg !255
  %96 = add nsw i64 %95, %46, !dbg !256
  %97 = add nsw i64 %96, %47, !dbg !257
  %98 = add nsw i64 %97, %48, !dbg !258
  %99 = add nsw i64 %98, %49, !dbg !259
  %100 = add nsw i64 %99, %50, !dbg !260
  ret i64 %100, !dbg !261
}

; Function Attrs: noinline nounwind
define signext i32 @main() #0 !dbg !262 {
  %1 = call i64 @mark(i64 signext 7) #2, !dbg !264
  call void @llvm.dbg.value(metadata i64 %1, metadata !265, metadata !DIExpression()), !dbg !266
  call void @llvm.dbg.value(metadata i64 %1, metadata !267, metadata !DIExpression()), !dbg !269
  %2 = add nsw i64 %1, %1, !dbg !271
  call void @llvm.dbg.value(metadata i64 %2, metadata !272, metadata !DIExpression()), !dbg !269
  %3 = call i64 @mark(i64 signext 0) #3, !dbg !273
  %4 = add nsw i64 %2, %3, !dbg !274
  call void @llvm.dbg.value(metadata i64 %4, metadata !272, metadata !DIExpression()), !dbg !269
  call void @llvm.dbg.value(metadata i64 %4, metadata !275, metadata !DIExpression()), !dbg !266
  %5 = call i64 @sixth(i64 signext 101, i64 signext 202, i64 signext 303, i64 signext 404, i64 signext 505, i32 signext 606) #2, !dbg !276
  %6 = and i64 %5, 1, !dbg !277
  %7 = load i64, i64* @calls, align 8, !dbg !278
  %8 = add nsw i64 %7, %6, !dbg !278
  store i64 %8, i64* @calls, align 8, !dbg !278
  %9 = call signext i32 @loops(i32 signext 203) #2, !dbg !279
  %10 = and i32 %9, 1, !dbg !280
  %11 = sext i32 %10 to i64, !dbg !279
  %12 = load i64, i64* @calls, align 8, !dbg !281
  %13 = add nsw i64 %12, %11, !dbg !281
  store i64 %13, i64* @calls, align 8, !dbg !281
  %14 = call i64 @crowd() #2, !dbg !282
  %15 = and i64 %14, 1, !dbg !283
  %16 = load i64, i64* @calls, align 8, !dbg !284
  %17 = add nsw i64 %16, %15, !dbg !284
  store i64 %17, i64* @calls, align 8, !dbg !284
  %18 = call i64 @mark(i64 signext 0) #2, !dbg !285
  %19 = add nsw i64 %1, %4, !dbg !286
  %20 = icmp eq i64 %19, 0, !dbg !287
  %21 = zext i1 %20 to i32, !dbg !287
  ret i32 %21, !dbg !288
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.value(metadata, metadata, metadata) #1

attributes #0 = { noinline nounwind "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }
attributes #3 = { nobuiltin nounwind "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!9, !10, !11, !12, !13}
!llvm.ident = !{!14}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "calls", scope: !2, file: !3, line: 5, type: !8, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !7, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "p.c", directory: ".")
!4 = !{}
!5 = !{!6}
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!7 = !{!0}
!8 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!9 = !{i32 7, !"Dwarf Version", i32 4}
!10 = !{i32 2, !"Debug Info Version", i32 3}
!11 = !{i32 1, !"wchar_size", i32 4}
!12 = !{i32 7, !"PIC Level", i32 1}
!13 = !{i32 7, !"frame-pointer", i32 2}
!14 = !{!"Debian clang version 13.0.1-11+b2"}
!15 = distinct !DISubprogram(name: "mark", scope: !3, file: !3, line: 7, type: !16, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!16 = !DISubroutineType(types: !17)
!17 = !{!8, !8}
!18 = !DILocalVariable(name: "tag", arg: 1, scope: !15, file: !3, line: 7, type: !8)
!19 = !DILocation(line: 0, scope: !15)
!20 = !DILocation(line: 9, column: 7, scope: !15)
!21 = !DILocation(line: 10, column: 15, scope: !15)
!22 = !DILocation(line: 10, column: 13, scope: !15)
!23 = !DILocation(line: 10, column: 21, scope: !15)
!24 = !DILocation(line: 10, column: 2, scope: !15)
!25 = distinct !DISubprogram(name: "sixth", scope: !3, file: !3, line: 20, type: !26, scopeLine: 21, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!26 = !DISubroutineType(types: !27)
!27 = !{!8, !8, !8, !8, !8, !8, !6}
!28 = !DILocalVariable(name: "v1", arg: 1, scope: !25, file: !3, line: 20, type: !8)
!29 = !DILocation(line: 0, scope: !25)
!30 = !DILocalVariable(name: "v2", arg: 2, scope: !25, file: !3, line: 20, type: !8)
!31 = !DILocalVariable(name: "v3", arg: 3, scope: !25, file: !3, line: 20, type: !8)
!32 = !DILocalVariable(name: "v4", arg: 4, scope: !25, file: !3, line: 20, type: !8)
!33 = !DILocalVariable(name: "v5", arg: 5, scope: !25, file: !3, line: 20, type: !8)
!34 = !DILocalVariable(name: "v6", arg: 6, scope: !25, file: !3, line: 20, type: !6)
!35 = !DILocation(line: 22, column: 16, scope: !25)
!36 = !DILocation(line: 22, column: 21, scope: !25)
!37 = !DILocation(line: 22, column: 26, scope: !25)
!38 = !DILocalVariable(name: "v10", scope: !25, file: !3, line: 22, type: !8)
!39 = !DILocation(line: 23, column: 8, scope: !25)
!40 = !DILocation(line: 23, column: 5, scope: !25)
!41 = !DILocation(line: 24, column: 13, scope: !25)
!42 = !DILocation(line: 24, column: 20, scope: !25)
!43 = !DILocation(line: 24, column: 18, scope: !25)
!44 = !DILocation(line: 24, column: 25, scope: !25)
!45 = !DILocation(line: 24, column: 23, scope: !25)
!46 = !DILocation(line: 24, column: 2, scope: !25)
!47 = distinct !DISubprogram(name: "loops", scope: !3, file: !3, line: 27, type: !48, scopeLine: 28, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!48 = !DISubroutineType(types: !49)
!49 = !{!6, !6}
!50 = !DILocalVariable(name: "v3", arg: 1, scope: !47, file: !3, line: 27, type: !6)
!51 = !DILocation(line: 0, scope: !47)
!52 = !DILocation(line: 29, column: 14, scope: !47)
!53 = !DILocalVariable(name: "v1", scope: !47, file: !3, line: 29, type: !6)
!54 = !DILocalVariable(name: "v2", scope: !47, file: !3, line: 30, type: !6)
!55 = !DILocalVariable(name: "v0", scope: !56, file: !3, line: 31, type: !6)
!56 = distinct !DILexicalBlock(scope: !47, file: !3, line: 31, column: 2)
!57 = !DILocation(line: 0, scope: !56)
!58 = !DILocation(line: 31, column: 7, scope: !56)
!59 = !DILocation(line: 29, column: 6, scope: !47)
!60 = !DILocation(line: 31, column: 22, scope: !61)
!61 = distinct !DILexicalBlock(scope: !56, file: !3, line: 31, column: 2)
!62 = !DILocation(line: 31, column: 2, scope: !56)
!63 = !DILocalVariable(name: "v4", scope: !64, file: !3, line: 32, type: !6)
!64 = distinct !DILexicalBlock(scope: !65, file: !3, line: 32, column: 3)
!65 = distinct !DILexicalBlock(scope: !61, file: !3, line: 31, column: 40)
!66 = !DILocation(line: 0, scope: !64)
!67 = !DILocation(line: 32, column: 8, scope: !64)
!68 = !DILocation(line: 32, column: 23, scope: !69)
!69 = distinct !DILexicalBlock(scope: !64, file: !3, line: 32, column: 3)
!70 = !DILocation(line: 32, column: 3, scope: !64)
!71 = !DILocation(line: 33, column: 15, scope: !69)
!72 = !DILocation(line: 33, column: 10, scope: !69)
!73 = !DILocation(line: 33, column: 7, scope: !69)
!74 = !DILocation(line: 33, column: 4, scope: !69)
!75 = !DILocation(line: 32, column: 33, scope: !69)
!76 = !DILocation(line: 32, column: 3, scope: !69)
!77 = distinct !{!77, !70, !78, !79}
!78 = !DILocation(line: 33, column: 21, scope: !64)
!79 = !{!"llvm.loop.mustprogress"}
!80 = !DILocation(line: 34, column: 10, scope: !81)
!81 = distinct !DILexicalBlock(scope: !65, file: !3, line: 34, column: 7)
!82 = !DILocation(line: 34, column: 7, scope: !65)
!83 = !DILocation(line: 35, column: 7, scope: !81)
!84 = !DILocation(line: 35, column: 4, scope: !81)
!85 = !DILocation(line: 37, column: 14, scope: !81)
!86 = !DILocation(line: 37, column: 9, scope: !81)
!87 = !DILocation(line: 0, scope: !81)
!88 = !DILocation(line: 38, column: 2, scope: !65)
!89 = !DILocation(line: 31, column: 32, scope: !61)
!90 = !DILocation(line: 31, column: 2, scope: !61)
!91 = distinct !{!91, !62, !92, !79}
!92 = !DILocation(line: 38, column: 2, scope: !56)
!93 = !DILocation(line: 39, column: 14, scope: !47)
!94 = !DILocation(line: 39, column: 11, scope: !47)
!95 = !DILocalVariable(name: "v5", scope: !47, file: !3, line: 39, type: !6)
!96 = !DILocation(line: 40, column: 12, scope: !47)
!97 = !DILocation(line: 40, column: 21, scope: !47)
!98 = !DILocation(line: 40, column: 27, scope: !47)
!99 = !DILocation(line: 40, column: 33, scope: !47)
!100 = !DILocalVariable(name: "v8", scope: !47, file: !3, line: 40, type: !8)
!101 = !DILocation(line: 41, column: 2, scope: !47)
!102 = !DILocation(line: 42, column: 12, scope: !47)
!103 = !DILocation(line: 42, column: 17, scope: !47)
!104 = !DILocation(line: 42, column: 24, scope: !47)
!105 = !DILocation(line: 42, column: 22, scope: !47)
!106 = !DILocation(line: 42, column: 2, scope: !47)
!107 = distinct !DISubprogram(name: "crowd", scope: !3, file: !3, line: 46, type: !108, scopeLine: 47, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!108 = !DISubroutineType(types: !109)
!109 = !{!8}
!110 = !DILocation(line: 48, column: 13, scope: !107)
!111 = !DILocalVariable(name: "v10", scope: !107, file: !3, line: 48, type: !8)
!112 = !DILocation(line: 0, scope: !107)
!113 = !DILocation(line: 48, column: 29, scope: !107)
!114 = !DILocalVariable(name: "v11", scope: !107, file: !3, line: 48, type: !8)
!115 = !DILocation(line: 48, column: 45, scope: !107)
!116 = !DILocalVariable(name: "v12", scope: !107, file: !3, line: 48, type: !8)
!117 = !DILocation(line: 48, column: 61, scope: !107)
!118 = !DILocalVariable(name: "v13", scope: !107, file: !3, line: 48, type: !8)
!119 = !DILocation(line: 48, column: 77, scope: !107)
!120 = !DILocalVariable(name: "v14", scope: !107, file: !3, line: 48, type: !8)
!121 = !DILocation(line: 49, column: 13, scope: !107)
!122 = !DILocalVariable(name: "v15", scope: !107, file: !3, line: 49, type: !8)
!123 = !DILocation(line: 49, column: 29, scope: !107)
!124 = !DILocalVariable(name: "v16", scope: !107, file: !3, line: 49, type: !8)
!125 = !DILocation(line: 49, column: 45, scope: !107)
!126 = !DILocalVariable(name: "v17", scope: !107, file: !3, line: 49, type: !8)
!127 = !DILocation(line: 49, column: 61, scope: !107)
!128 = !DILocalVariable(name: "v18", scope: !107, file: !3, line: 49, type: !8)
!129 = !DILocation(line: 49, column: 77, scope: !107)
!130 = !DILocalVariable(name: "v19", scope: !107, file: !3, line: 49, type: !8)
!131 = !DILocation(line: 50, column: 13, scope: !107)
!132 = !DILocalVariable(name: "v20", scope: !107, file: !3, line: 50, type: !8)
!133 = !DILocation(line: 50, column: 29, scope: !107)
!134 = !DILocalVariable(name: "v21", scope: !107, file: !3, line: 50, type: !8)
!135 = !DILocation(line: 50, column: 45, scope: !107)
!136 = !DILocalVariable(name: "v22", scope: !107, file: !3, line: 50, type: !8)
!137 = !DILocation(line: 50, column: 61, scope: !107)
!138 = !DILocalVariable(name: "v23", scope: !107, file: !3, line: 50, type: !8)
!139 = !DILocation(line: 50, column: 77, scope: !107)
!140 = !DILocalVariable(name: "v24", scope: !107, file: !3, line: 50, type: !8)
!141 = !DILocation(line: 51, column: 13, scope: !107)
!142 = !DILocalVariable(name: "v25", scope: !107, file: !3, line: 51, type: !8)
!143 = !DILocation(line: 51, column: 29, scope: !107)
!144 = !DILocalVariable(name: "v26", scope: !107, file: !3, line: 51, type: !8)
!145 = !DILocation(line: 51, column: 45, scope: !107)
!146 = !DILocalVariable(name: "v27", scope: !107, file: !3, line: 51, type: !8)
!147 = !DILocation(line: 51, column: 61, scope: !107)
!148 = !DILocalVariable(name: "v28", scope: !107, file: !3, line: 51, type: !8)
!149 = !DILocation(line: 51, column: 77, scope: !107)
!150 = !DILocalVariable(name: "v29", scope: !107, file: !3, line: 51, type: !8)
!151 = !DILocation(line: 52, column: 13, scope: !107)
!152 = !DILocalVariable(name: "v30", scope: !107, file: !3, line: 52, type: !8)
!153 = !DILocation(line: 52, column: 29, scope: !107)
!154 = !DILocalVariable(name: "v31", scope: !107, file: !3, line: 52, type: !8)
!155 = !DILocation(line: 52, column: 45, scope: !107)
!156 = !DILocalVariable(name: "v32", scope: !107, file: !3, line: 52, type: !8)
!157 = !DILocation(line: 52, column: 61, scope: !107)
!158 = !DILocalVariable(name: "v33", scope: !107, file: !3, line: 52, type: !8)
!159 = !DILocation(line: 52, column: 77, scope: !107)
!160 = !DILocalVariable(name: "v34", scope: !107, file: !3, line: 52, type: !8)
!161 = !DILocation(line: 53, column: 13, scope: !107)
!162 = !DILocalVariable(name: "v35", scope: !107, file: !3, line: 53, type: !8)
!163 = !DILocation(line: 53, column: 29, scope: !107)
!164 = !DILocalVariable(name: "v36", scope: !107, file: !3, line: 53, type: !8)
!165 = !DILocation(line: 53, column: 45, scope: !107)
!166 = !DILocalVariable(name: "v37", scope: !107, file: !3, line: 53, type: !8)
!167 = !DILocation(line: 53, column: 61, scope: !107)
!168 = !DILocalVariable(name: "v38", scope: !107, file: !3, line: 53, type: !8)
!169 = !DILocation(line: 53, column: 77, scope: !107)
!170 = !DILocalVariable(name: "v39", scope: !107, file: !3, line: 53, type: !8)
!171 = !DILocation(line: 54, column: 13, scope: !107)
!172 = !DILocalVariable(name: "v40", scope: !107, file: !3, line: 54, type: !8)
!173 = !DILocation(line: 54, column: 29, scope: !107)
!174 = !DILocalVariable(name: "v41", scope: !107, file: !3, line: 54, type: !8)
!175 = !DILocation(line: 54, column: 45, scope: !107)
!176 = !DILocalVariable(name: "v42", scope: !107, file: !3, line: 54, type: !8)
!177 = !DILocation(line: 54, column: 61, scope: !107)
!178 = !DILocalVariable(name: "v43", scope: !107, file: !3, line: 54, type: !8)
!179 = !DILocation(line: 54, column: 77, scope: !107)
!180 = !DILocalVariable(name: "v44", scope: !107, file: !3, line: 54, type: !8)
!181 = !DILocation(line: 55, column: 13, scope: !107)
!182 = !DILocalVariable(name: "v45", scope: !107, file: !3, line: 55, type: !8)
!183 = !DILocation(line: 55, column: 29, scope: !107)
!184 = !DILocalVariable(name: "v46", scope: !107, file: !3, line: 55, type: !8)
!185 = !DILocation(line: 55, column: 45, scope: !107)
!186 = !DILocalVariable(name: "v47", scope: !107, file: !3, line: 55, type: !8)
!187 = !DILocation(line: 55, column: 61, scope: !107)
!188 = !DILocalVariable(name: "v48", scope: !107, file: !3, line: 55, type: !8)
!189 = !DILocation(line: 55, column: 77, scope: !107)
!190 = !DILocalVariable(name: "v49", scope: !107, file: !3, line: 55, type: !8)
!191 = !DILocation(line: 56, column: 13, scope: !107)
!192 = !DILocalVariable(name: "v50", scope: !107, file: !3, line: 56, type: !8)
!193 = !DILocation(line: 56, column: 29, scope: !107)
!194 = !DILocalVariable(name: "v51", scope: !107, file: !3, line: 56, type: !8)
!195 = !DILocation(line: 56, column: 45, scope: !107)
!196 = !DILocalVariable(name: "v52", scope: !107, file: !3, line: 56, type: !8)
!197 = !DILocation(line: 56, column: 61, scope: !107)
!198 = !DILocalVariable(name: "v53", scope: !107, file: !3, line: 56, type: !8)
!199 = !DILocation(line: 56, column: 77, scope: !107)
!200 = !DILocalVariable(name: "v54", scope: !107, file: !3, line: 56, type: !8)
!201 = !DILocation(line: 57, column: 13, scope: !107)
!202 = !DILocalVariable(name: "v55", scope: !107, file: !3, line: 57, type: !8)
!203 = !DILocation(line: 57, column: 29, scope: !107)
!204 = !DILocalVariable(name: "v56", scope: !107, file: !3, line: 57, type: !8)
!205 = !DILocation(line: 57, column: 45, scope: !107)
!206 = !DILocalVariable(name: "v57", scope: !107, file: !3, line: 57, type: !8)
!207 = !DILocation(line: 57, column: 61, scope: !107)
!208 = !DILocalVariable(name: "v58", scope: !107, file: !3, line: 57, type: !8)
!209 = !DILocation(line: 57, column: 77, scope: !107)
!210 = !DILocalVariable(name: "v59", scope: !107, file: !3, line: 57, type: !8)
!211 = !DILocation(line: 58, column: 2, scope: !107)
!212 = !DILocation(line: 59, column: 13, scope: !107)
!213 = !DILocation(line: 59, column: 19, scope: !107)
!214 = !DILocation(line: 59, column: 25, scope: !107)
!215 = !DILocation(line: 59, column: 31, scope: !107)
!216 = !DILocation(line: 59, column: 37, scope: !107)
!217 = !DILocation(line: 59, column: 43, scope: !107)
!218 = !DILocation(line: 59, column: 49, scope: !107)
!219 = !DILocation(line: 59, column: 55, scope: !107)
!220 = !DILocation(line: 59, column: 61, scope: !107)
!221 = !DILocation(line: 59, column: 67, scope: !107)
!222 = !DILocation(line: 60, column: 13, scope: !107)
!223 = !DILocation(line: 60, column: 19, scope: !107)
!224 = !DILocation(line: 60, column: 25, scope: !107)
!225 = !DILocation(line: 60, column: 31, scope: !107)
!226 = !DILocation(line: 60, column: 37, scope: !107)
!227 = !DILocation(line: 60, column: 43, scope: !107)
!228 = !DILocation(line: 60, column: 49, scope: !107)
!229 = !DILocation(line: 60, column: 55, scope: !107)
!230 = !DILocation(line: 60, column: 61, scope: !107)
!231 = !DILocation(line: 60, column: 67, scope: !107)
!232 = !DILocation(line: 61, column: 13, scope: !107)
!233 = !DILocation(line: 61, column: 19, scope: !107)
!234 = !DILocation(line: 61, column: 25, scope: !107)
!235 = !DILocation(line: 61, column: 31, scope: !107)
!236 = !DILocation(line: 61, column: 37, scope: !107)
!237 = !DILocation(line: 61, column: 43, scope: !107)
!238 = !DILocation(line: 61, column: 49, scope: !107)
!239 = !DILocation(line: 61, column: 55, scope: !107)
!240 = !DILocation(line: 61, column: 61, scope: !107)
!241 = !DILocation(line: 61, column: 67, scope: !107)
!242 = !DILocation(line: 62, column: 13, scope: !107)
!243 = !DILocation(line: 62, column: 19, scope: !107)
!244 = !DILocation(line: 62, column: 25, scope: !107)
!245 = !DILocation(line: 62, column: 31, scope: !107)
!246 = !DILocation(line: 62, column: 37, scope: !107)
!247 = !DILocation(line: 62, column: 43, scope: !107)
!248 = !DILocation(line: 62, column: 49, scope: !107)
!249 = !DILocation(line: 62, column: 55, scope: !107)
!250 = !DILocation(line: 62, column: 61, scope: !107)
!251 = !DILocation(line: 62, column: 67, scope: !107)
!252 = !DILocation(line: 63, column: 13, scope: !107)
!253 = !DILocation(line: 63, column: 19, scope: !107)
!254 = !DILocation(line: 63, column: 25, scope: !107)
!255 = !DILocation(line: 63, column: 31, scope: !107)
!256 = !DILocation(line: 63, column: 37, scope: !107)
!257 = !DILocation(line: 63, column: 43, scope: !107)
!258 = !DILocation(line: 63, column: 49, scope: !107)
!259 = !DILocation(line: 63, column: 55, scope: !107)
!260 = !DILocation(line: 63, column: 61, scope: !107)
!261 = !DILocation(line: 59, column: 2, scope: !107)
!262 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 66, type: !263, scopeLine: 67, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!263 = !DISubroutineType(types: !5)
!264 = !DILocation(line: 68, column: 12, scope: !262)
!265 = !DILocalVariable(name: "v7", scope: !262, file: !3, line: 68, type: !8)
!266 = !DILocation(line: 0, scope: !262)
!267 = !DILocalVariable(name: "v7", arg: 1, scope: !268, file: !3, line: 13, type: !8)
!268 = distinct !DISubprogram(name: "twice", scope: !3, file: !3, line: 13, type: !16, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!269 = !DILocation(line: 0, scope: !268, inlinedAt: !270)
!270 = distinct !DILocation(line: 69, column: 13, scope: !262)
!271 = !DILocation(line: 15, column: 16, scope: !268, inlinedAt: !270)
!272 = !DILocalVariable(name: "v14", scope: !268, file: !3, line: 15, type: !8)
!273 = !DILocation(line: 16, column: 9, scope: !268, inlinedAt: !270)
!274 = !DILocation(line: 16, column: 6, scope: !268, inlinedAt: !270)
!275 = !DILocalVariable(name: "v14", scope: !262, file: !3, line: 69, type: !8)
!276 = !DILocation(line: 70, column: 11, scope: !262)
!277 = !DILocation(line: 70, column: 47, scope: !262)
!278 = !DILocation(line: 70, column: 8, scope: !262)
!279 = !DILocation(line: 71, column: 11, scope: !262)
!280 = !DILocation(line: 71, column: 22, scope: !262)
!281 = !DILocation(line: 71, column: 8, scope: !262)
!282 = !DILocation(line: 72, column: 11, scope: !262)
!283 = !DILocation(line: 72, column: 19, scope: !262)
!284 = !DILocation(line: 72, column: 8, scope: !262)
!285 = !DILocation(line: 73, column: 2, scope: !262)
!286 = !DILocation(line: 74, column: 12, scope: !262)
!287 = !DILocation(line: 74, column: 18, scope: !262)
!288 = !DILocation(line: 74, column: 2, scope: !262)
