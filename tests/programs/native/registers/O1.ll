; ModuleID = 'p.c'
source_filename = "p.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@calls = local_unnamed_addr global i64 0, align 8, !dbg !0

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind willreturn
define i64 @mark(i64 signext %0) local_unnamed_addr #0 !dbg !14 {
  call void @llvm.dbg.value(metadata i64 %0, metadata !18, metadata !DIExpression()), !dbg !19
  %2 = load i64, i64* @calls, align 8, !dbg !20, !tbaa !21
  %3 = add nsw i64 %2, 1, !dbg !20
  store i64 %3, i64* @calls, align 8, !dbg !20, !tbaa !21
  %4 = mul nsw i64 %3, 100, !dbg !25
  %5 = add nsw i64 %4, %0, !dbg !26
  ret i64 %5, !dbg !27
}

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind willreturn
define i64 @sixth(i64 signext %0, i64 signext %1, i64 signext %2, i64 signext %3, i64 signext %4, i32 signext %5) local_unnamed_addr #0 !dbg !28 {
  call void @llvm.dbg.value(metadata i64 %0, metadata !32, metadata !DIExpression()), !dbg !39
  call void @llvm.dbg.value(metadata i64 %1, metadata !33, metadata !DIExpression()), !dbg !39
  call void @llvm.dbg.value(metadata i64 %2, metadata !34, metadata !DIExpression()), !dbg !39
  call void @llvm.dbg.value(metadata i64 %3, metadata !35, metadata !DIExpression()), !dbg !39
  call void @llvm.dbg.value(metadata i64 %4, metadata !36, metadata !DIExpression()), !dbg !39
  call void @llvm.dbg.value(metadata i32 %5, metadata !37, metadata !DIExpression()), !dbg !39
  call void @llvm.dbg.value(metadata i64 undef, metadata !38, metadata !DIExpression()), !dbg !39
  %7 = call i64 @mark(i64 signext 0) #4, !dbg !40
  call void @llvm.dbg.value(metadata i64 undef, metadata !36, metadata !DIExpression()), !dbg !39
  %8 = sext i32 %5 to i64, !dbg !41
  %9 = call i64 @mark(i64 signext 0) #4, !dbg !42
  %10 = add i64 %1, %0, !dbg !43
  %11 = add i64 %10, %2, !dbg !44
  %12 = add i64 %11, %3, !dbg !45
  %13 = add i64 %12, %4, !dbg !46
  %14 = add i64 %13, %8, !dbg !47
  %15 = add i64 %14, %7, !dbg !48
  %16 = add i64 %15, %9, !dbg !49
  ret i64 %16, !dbg !50
}

; Function Attrs: nofree noinline norecurse nosync nounwind
define signext i32 @loops(i32 signext %0) local_unnamed_addr #1 !dbg !51 {
  call void @llvm.dbg.value(metadata i32 %0, metadata !55, metadata !DIExpression()), !dbg !66
  %2 = add nsw i32 %0, -2, !dbg !67
  call void @llvm.dbg.value(metadata i32 %2, metadata !56, metadata !DIExpression()), !dbg !66
  call void @llvm.dbg.value(metadata i32 2, metadata !57, metadata !DIExpression()), !dbg !66
  call void @llvm.dbg.value(metadata i32 0, metadata !58, metadata !DIExpression()), !dbg !68
  br label %3, !dbg !69

3:                                                ; preds = %1, %34
  %4 = phi i32 [ %2, %1 ], [ %26, %34 ]
  %5 = phi i32 [ 2, %1 ], [ %35, %34 ]
  %6 = phi i32 [ 0, %1 ], [ %36, %34 ]
  call void @llvm.dbg.value(metadata i32 %4, metadata !56, metadata !DIExpression()), !dbg !66
  call void @llvm.dbg.value(metadata i32 %5, metadata !57, metadata !DIExpression()), !dbg !66
  call void @llvm.dbg.value(metadata i32 %6, metadata !58, metadata !DIExpression()), !dbg !68
  call void @llvm.dbg.value(metadata i32 %4, metadata !56, metadata !DIExpression()), !dbg !66
  call void @llvm.dbg.value(metadata i32 4, metadata !60, metadata !DIExpression()), !dbg !70
  br label %21, !dbg !71

7:                                                ; preds = %34
  %8 = icmp sgt i32 %26, %35, !dbg !72
  %9 = select i1 %8, i32 105, i32 205, !dbg !73
  call void @llvm.dbg.value(metadata i32 %9, metadata !64, metadata !DIExpression()), !dbg !66
  %10 = call i64 @mark(i64 signext 16) #4, !dbg !74
  %11 = sdiv i64 %10, 200, !dbg !75
  call void @llvm.dbg.value(metadata i64 %11, metadata !65, metadata !DIExpression(DW_OP_constu, 100, DW_OP_mul, DW_OP_plus_uconst, 8, DW_OP_stack_value)), !dbg !66
  %12 = call i64 @mark(i64 signext 0) #4, !dbg !76
  %13 = trunc i64 %11 to i32, !dbg !77
  %14 = mul i32 %13, 100, !dbg !77
  %15 = add i32 %35, 8, !dbg !77
  %16 = add i32 %15, %26, !dbg !78
  %17 = add i32 %16, %9, !dbg !79
  %18 = add i32 %17, %14, !dbg !80
  ret i32 %18, !dbg !81

19:                                               ; preds = %21
  %20 = icmp eq i32 %6, 0, !dbg !82
  br i1 %20, label %29, label %31, !dbg !84

21:                                               ; preds = %3, %21
  %22 = phi i32 [ %4, %3 ], [ %26, %21 ]
  %23 = phi i32 [ 4, %3 ], [ %27, %21 ]
  call void @llvm.dbg.value(metadata i32 %22, metadata !56, metadata !DIExpression()), !dbg !66
  call void @llvm.dbg.value(metadata i32 %23, metadata !60, metadata !DIExpression()), !dbg !70
  %24 = call i64 @mark(i64 signext 0) #4, !dbg !85
  %25 = trunc i64 %24 to i32, !dbg !87
  %26 = add nsw i32 %22, %25, !dbg !88
  call void @llvm.dbg.value(metadata i32 %26, metadata !56, metadata !DIExpression()), !dbg !66
  %27 = add nuw nsw i32 %23, 100, !dbg !89
  call void @llvm.dbg.value(metadata i32 %27, metadata !60, metadata !DIExpression()), !dbg !70
  %28 = icmp ult i32 %23, 100, !dbg !90
  br i1 %28, label %21, label %19, !dbg !71, !llvm.loop !91

29:                                               ; preds = %19
  %30 = add nsw i32 %5, 300, !dbg !95
  call void @llvm.dbg.value(metadata i32 %30, metadata !57, metadata !DIExpression()), !dbg !66
  br label %34, !dbg !96

31:                                               ; preds = %19
  %32 = call i64 @mark(i64 signext 2) #4, !dbg !97
  %33 = trunc i64 %32 to i32, !dbg !98
  call void @llvm.dbg.value(metadata i32 %33, metadata !57, metadata !DIExpression()), !dbg !66
  br label %34

34:                                               ; preds = %29, %31
  %35 = phi i32 [ %30, %29 ], [ %33, %31 ], !dbg !99
  call void @llvm.dbg.value(metadata i32 %35, metadata !57, metadata !DIExpression()), !dbg !66
  %36 = add nuw nsw i32 %6, 100, !dbg !100
  call void @llvm.dbg.value(metadata i32 %26, metadata !56, metadata !DIExpression()), !dbg !66
  call void @llvm.dbg.value(metadata i32 %36, metadata !58, metadata !DIExpression()), !dbg !68
  %37 = icmp ult i32 %6, 200, !dbg !101
  br i1 %37, label %3, label %7, !dbg !69, !llvm.loop !102
}

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind willreturn
define i64 @crowd() local_unnamed_addr #0 !dbg !104 {
  %1 = call i64 @mark(i64 signext 10) #4, !dbg !158
  call void @llvm.dbg.value(metadata i64 %1, metadata !108, metadata !DIExpression()), !dbg !159
  %2 = call i64 @mark(i64 signext 11) #4, !dbg !160
  call void @llvm.dbg.value(metadata i64 %2, metadata !109, metadata !DIExpression()), !dbg !159
  %3 = call i64 @mark(i64 signext 12) #4, !dbg !161
  call void @llvm.dbg.value(metadata i64 %3, metadata !110, metadata !DIExpression()), !dbg !159
  %4 = call i64 @mark(i64 signext 13) #4, !dbg !162
  call void @llvm.dbg.value(metadata i64 %4, metadata !111, metadata !DIExpression()), !dbg !159
  %5 = call i64 @mark(i64 signext 14) #4, !dbg !163
  call void @llvm.dbg.value(metadata i64 %5, metadata !112, metadata !DIExpression()), !dbg !159
  %6 = call i64 @mark(i64 signext 15) #4, !dbg !164
  call void @llvm.dbg.value(metadata i64 %6, metadata !113, metadata !DIExpression()), !dbg !159
  %7 = call i64 @mark(i64 signext 16) #4, !dbg !165
  call void @llvm.dbg.value(metadata i64 %7, metadata !114, metadata !DIExpression()), !dbg !159
  %8 = call i64 @mark(i64 signext 17) #4, !dbg !166
  call void @llvm.dbg.value(metadata i64 %8, metadata !115, metadata !DIExpression()), !dbg !159
  %9 = call i64 @mark(i64 signext 18) #4, !dbg !167
  call void @llvm.dbg.value(metadata i64 %9, metadata !116, metadata !DIExpression()), !dbg !159
  %10 = call i64 @mark(i64 signext 19) #4, !dbg !168
  call void @llvm.dbg.value(metadata i64 %10, metadata !117, metadata !DIExpression()), !dbg !159
  %11 = call i64 @mark(i64 signext 20) #4, !dbg !169
  call void @llvm.dbg.value(metadata i64 %11, metadata !118, metadata !DIExpression()), !dbg !159
  %12 = call i64 @mark(i64 signext 21) #4, !dbg !170
  call void @llvm.dbg.value(metadata i64 %12, metadata !119, metadata !DIExpression()), !dbg !159
  %13 = call i64 @mark(i64 signext 22) #4, !dbg !171
  call void @llvm.dbg.value(metadata i64 %13, metadata !120, metadata !DIExpression()), !dbg !159
  %14 = call i64 @mark(i64 signext 23) #4, !dbg !172
  call void @llvm.dbg.value(metadata i64 %14, metadata !121, metadata !DIExpression()), !dbg !159
  %15 = call i64 @mark(i64 signext 24) #4, !dbg !173
  call void @llvm.dbg.value(metadata i64 %15, metadata !122, metadata !DIExpression()), !dbg !159
  %16 = call i64 @mark(i64 signext 25) #4, !dbg !174
  call void @llvm.dbg.value(metadata i64 %16, metadata !123, metadata !DIExpression()), !dbg !159
  %17 = call i64 @mark(i64 signext 26) #4, !dbg !175
  call void @llvm.dbg.value(metadata i64 %17, metadata !124, metadata !DIExpression()), !dbg !159
  %18 = call i64 @mark(i64 signext 27) #4, !dbg !176
  call void @llvm.dbg.value(metadata i64 %18, metadata !125, metadata !DIExpression()), !dbg !159
  %19 = call i64 @mark(i64 signext 28) #4, !dbg !177
  call void @llvm.dbg.value(metadata i64 %19, metadata !126, metadata !DIExpression()), !dbg !159
  %20 = call i64 @mark(i64 signext 29) #4, !dbg !178
  call void @llvm.dbg.value(metadata i64 %20, metadata !127, metadata !DIExpression()), !dbg !159
  %21 = call i64 @mark(i64 signext 30) #4, !dbg !179
  call void @llvm.dbg.value(metadata i64 %21, metadata !128, metadata !DIExpression()), !dbg !159
  %22 = call i64 @mark(i64 signext 31) #4, !dbg !180
  call void @llvm.dbg.value(metadata i64 %22, metadata !129, metadata !DIExpression()), !dbg !159
  %23 = call i64 @mark(i64 signext 32) #4, !dbg !181
  call void @llvm.dbg.value(metadata i64 %23, metadata !130, metadata !DIExpression()), !dbg !159
  %24 = call i64 @mark(i64 signext 33) #4, !dbg !182
  call void @llvm.dbg.value(metadata i64 %24, metadata !131, metadata !DIExpression()), !dbg !159
  %25 = call i64 @mark(i64 signext 34) #4, !dbg !183
  call void @llvm.dbg.value(metadata i64 %25, metadata !132, metadata !DIExpression()), !dbg !159
  %26 = call i64 @mark(i64 signext 35) #4, !dbg !184
  call void @llvm.dbg.value(metadata i64 %26, metadata !133, metadata !DIExpression()), !dbg !159
  %27 = call i64 @mark(i64 signext 36) #4, !dbg !185
  call void @llvm.dbg.value(metadata i64 %27, metadata !134, metadata !DIExpression()), !dbg !159
  %28 = call i64 @mark(i64 signext 37) #4, !dbg !186
  call void @llvm.dbg.value(metadata i64 %28, metadata !135, metadata !DIExpression()), !dbg !159
  %29 = call i64 @mark(i64 signext 38) #4, !dbg !187
  call void @llvm.dbg.value(metadata i64 %29, metadata !136, metadata !DIExpression()), !dbg !159
  %30 = call i64 @mark(i64 signext 39) #4, !dbg !188
  call void @llvm.dbg.value(metadata i64 %30, metadata !137, metadata !DIExpression()), !dbg !159
  %31 = call i64 @mark(i64 signext 40) #4, !dbg !189
  call void @llvm.dbg.value(metadata i64 %31, metadata !138, metadata !DIExpression()), !dbg !159
  %32 = call i64 @mark(i64 signext 41) #4, !dbg !190
  call void @llvm.dbg.value(metadata i64 %32, metadata !139, metadata !DIExpression()), !dbg !159
  %33 = call i64 @mark(i64 signext 42) #4, !dbg !191
  call void @llvm.dbg.value(metadata i64 %33, metadata !140, metadata !DIExpression()), !dbg !159
  %34 = call i64 @mark(i64 signext 43) #4, !dbg !192
  call void @llvm.dbg.value(metadata i64 %34, metadata !141, metadata !DIExpression()), !dbg !159
  %35 = call i64 @mark(i64 signext 44) #4, !dbg !193
  call void @llvm.dbg.value(metadata i64 %35, metadata !142, metadata !DIExpression()), !dbg !159
  %36 = call i64 @mark(i64 signext 45) #4, !dbg !194
  call void @llvm.dbg.value(metadata i64 %36, metadata !143, metadata !DIExpression()), !dbg !159
  %37 = call i64 @mark(i64 signext 46) #4, !dbg !195
  call void @llvm.dbg.value(metadata i64 %37, metadata !144, metadata !DIExpression()), !dbg !159
  %38 = call i64 @mark(i64 signext 47) #4, !dbg !196
  call void @llvm.dbg.value(metadata i64 %38, metadata !145, metadata !DIExpression()), !dbg !159
  %39 = call i64 @mark(i64 signext 48) #4, !dbg !197
  call void @llvm.dbg.value(metadata i64 %39, metadata !146, metadata !DIExpression()), !dbg !159
  %40 = call i64 @mark(i64 signext 49) #4, !dbg !198
  call void @llvm.dbg.value(metadata i64 %40, metadata !147, metadata !DIExpression()), !dbg !159
  %41 = call i64 @mark(i64 signext 50) #4, !dbg !199
  call void @llvm.dbg.value(metadata i64 %41, metadata !148, metadata !DIExpression()), !dbg !159
  %42 = call i64 @mark(i64 signext 51) #4, !dbg !200
  call void @llvm.dbg.value(metadata i64 %42, metadata !149, metadata !DIExpression()), !dbg !159
  %43 = call i64 @mark(i64 signext 52) #4, !dbg !201
  call void @llvm.dbg.value(metadata i64 %43, metadata !150, metadata !DIExpression()), !dbg !159
  %44 = call i64 @mark(i64 signext 53) #4, !dbg !202
  call void @llvm.dbg.value(metadata i64 %44, metadata !151, metadata !DIExpression()), !dbg !159
  %45 = call i64 @mark(i64 signext 54) #4, !dbg !203
  call void @llvm.dbg.value(metadata i64 %45, metadata !152, metadata !DIExpression()), !dbg !159
  %46 = call i64 @mark(i64 signext 55) #4, !dbg !204
  call void @llvm.dbg.value(metadata i64 %46, metadata !153, metadata !DIExpression()), !dbg !159
  %47 = call i64 @mark(i64 signext 56) #4, !dbg !205
  call void @llvm.dbg.value(metadata i64 %47, metadata !154, metadata !DIExpression()), !dbg !159
  %48 = call i64 @mark(i64 signext 57) #4, !dbg !206
  call void @llvm.dbg.value(metadata i64 %48, metadata !155, metadata !DIExpression()), !dbg !159
  %49 = call i64 @mark(i64 signext 58) #4, !dbg !207
  call void @llvm.dbg.value(metadata i64 %49, metadata !156, metadata !DIExpression()), !dbg !159
  %50 = call i64 @mark(i64 signext 59) #4, !dbg !208
  call void @llvm.dbg.value(metadata i64 %50, metadata !157, metadata !DIExpression()), !dbg !159
  %51 = call i64 @mark(i64 signext 0) #4, !dbg !209
  %52 = add nsw i64 %2, %1, !dbg !210
  %53 = add nsw i64 %52, %3, !dbg !211
  %54 = add nsw i64 %53, %4, !dbg !212
  %55 = add nsw i64 %54, %5, !dbg !213
  %56 = add nsw i64 %55, %6, !dbg !214
  %57 = add nsw i64 %56, %7, !dbg !215
  %58 = add nsw i64 %57, %8, !dbg !216
  %59 = add nsw i64 %58, %9, !dbg !217
  %60 = add nsw i64 %59, %10, !dbg !218
  %61 = add nsw i64 %60, %11, !dbg !219
  %62 = add nsw i64 %61, %12, !dbg !220
  %63 = add nsw i64 %62, %13, !dbg !221
  %64 = add nsw i64 %63, %14, !dbg !222
  %65 = add nsw i64 %64, %15, !dbg !223
  %66 = add nsw i64 %65, %16, !dbg !224
  %67 = add nsw i64 %66, %17, !dbg !225
  %68 = add nsw i64 %67, %18, !dbg !226
  %69 = add nsw i64 %68, %19, !dbg !227
  %70 = add nsw i64 %69, %20, !dbg !228
  %71 = add nsw i64 %70, %21, !dbg !229
  %72 = add nsw i64 %71, %22, !dbg !230
  %73 = add nsw i64 %72, %23, !dbg !231
  %74 = add nsw i64 %73, %24, !dbg !232
  %75 = add nsw i64 %74, %25, !dbg !233
  %76 = add nsw i64 %75, %26, !dbg !234
  %77 = add nsw i64 %76, %27, !dbg !235
  %78 = add nsw i64 %77, %28, !dbg !236
  %79 = add nsw i64 %78, %29, !dbg !237
  %80 = add nsw i64 %79, %30, !dbg !238
  %81 = add nsw i64 %80, %31, !dbg !239
  %82 = add nsw i64 %81, %32, !dbg !240
  %83 = add nsw i64 %82, %33, !dbg !241
  %84 = add nsw i64 %83, %34, !dbg !242
  %85 = add nsw i64 %84, %35, !dbg !243
  %86 = add nsw i64 %85, %36, !dbg !244
  %87 = add nsw i64 %86, %37, !dbg !245
  %88 = add nsw i64 %87, %38, !dbg !246
  %89 = add nsw i64 %88, %39, !dbg !247
  %90 = add nsw i64 %89, %40, !dbg !248
  %91 = add nsw i64 %90, %41, !dbg !249
  %92 = add nsw i64 %91, %42, !dbg !250
  %93 = add nsw i64 %92, %43, !dbg !251
  %94 = add nsw i64 %93, %44, !dbg !252
  %95 = add nsw i64 %94, %45, !dbg !253
  %96 = add nsw i64 %95, %46, !dbg !254
  %97 = add nsw i64 %96, %47, !dbg !255
  %98 = add nsw i64 %97, %48, !dbg !256
  %99 = add nsw i64 %98, %49, !dbg !257
  %100 = add nsw i64 %99, %50, !dbg !258
  ret i64 %100, !dbg !259
}

; Function Attrs: nofree norecurse nosync nounwind
define signext i32 @main() local_unnamed_addr #2 !dbg !260 {
  %1 = call i64 @mark(i64 signext 7) #4, !dbg !265
  call void @llvm.dbg.value(metadata i64 %1, metadata !263, metadata !DIExpression()), !dbg !266
  call void @llvm.dbg.value(metadata i64 %1, metadata !267, metadata !DIExpression()) #5, !dbg !271
  %2 = mul i64 %1, -2, !dbg !273
  call void @llvm.dbg.value(metadata i64 %1, metadata !270, metadata !DIExpression(DW_OP_constu, 1, DW_OP_shl, DW_OP_stack_value)) #5, !dbg !271
  %3 = call i64 @mark(i64 signext 0) #6, !dbg !274
  %4 = sub i64 %2, %3, !dbg !275
  %5 = call i64 @sixth(i64 signext 101, i64 signext 202, i64 signext 303, i64 signext 404, i64 signext 505, i32 signext 606) #4, !dbg !276
  %6 = and i64 %5, 1, !dbg !277
  %7 = load i64, i64* @calls, align 8, !dbg !278, !tbaa !21
  %8 = add nsw i64 %7, %6, !dbg !278
  store i64 %8, i64* @calls, align 8, !dbg !278, !tbaa !21
  %9 = call signext i32 @loops(i32 signext 203) #4, !dbg !279
  %10 = and i32 %9, 1, !dbg !280
  %11 = zext i32 %10 to i64
  %12 = load i64, i64* @calls, align 8, !dbg !281, !tbaa !21
  %13 = add nsw i64 %12, %11, !dbg !281
  store i64 %13, i64* @calls, align 8, !dbg !281, !tbaa !21
  %14 = call i64 @crowd() #4, !dbg !282
  %15 = and i64 %14, 1, !dbg !283
  %16 = load i64, i64* @calls, align 8, !dbg !284, !tbaa !21
  %17 = add nsw i64 %16, %15, !dbg !284
  store i64 %17, i64* @calls, align 8, !dbg !284, !tbaa !21
  %18 = call i64 @mark(i64 signext 0) #4, !dbg !285
  %19 = icmp eq i64 %1, %4, !dbg !286
  %20 = zext i1 %19 to i32, !dbg !286
  ret i32 %20, !dbg !287
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.value(metadata, metadata, metadata) #3

attributes #0 = { mustprogress nofree noinline norecurse nosync nounwind willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree noinline norecurse nosync nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #2 = { nofree norecurse nosync nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #3 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #4 = { nobuiltin "no-builtins" }
attributes #5 = { nounwind }
attributes #6 = { nobuiltin nounwind "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!9, !10, !11, !12}
!llvm.ident = !{!13}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "calls", scope: !2, file: !3, line: 5, type: !8, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !7, splitDebugInlining: false, nameTableKind: None)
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
!13 = !{!"Debian clang version 13.0.1-11+b2"}
!14 = distinct !DISubprogram(name: "mark", scope: !3, file: !3, line: 7, type: !15, scopeLine: 8, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !17)
!15 = !DISubroutineType(types: !16)
!16 = !{!8, !8}
!17 = !{!18}
!18 = !DILocalVariable(name: "tag", arg: 1, scope: !14, file: !3, line: 7, type: !8)
!19 = !DILocation(line: 0, scope: !14)
!20 = !DILocation(line: 9, column: 7, scope: !14)
!21 = !{!22, !22, i64 0}
!22 = !{!"long", !23, i64 0}
!23 = !{!"omnipotent char", !24, i64 0}
!24 = !{!"Simple C/C++ TBAA"}
!25 = !DILocation(line: 10, column: 13, scope: !14)
!26 = !DILocation(line: 10, column: 21, scope: !14)
!27 = !DILocation(line: 10, column: 2, scope: !14)
!28 = distinct !DISubprogram(name: "sixth", scope: !3, file: !3, line: 20, type: !29, scopeLine: 21, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !31)
!29 = !DISubroutineType(types: !30)
!30 = !{!8, !8, !8, !8, !8, !8, !6}
!31 = !{!32, !33, !34, !35, !36, !37, !38}
!32 = !DILocalVariable(name: "v1", arg: 1, scope: !28, file: !3, line: 20, type: !8)
!33 = !DILocalVariable(name: "v2", arg: 2, scope: !28, file: !3, line: 20, type: !8)
!34 = !DILocalVariable(name: "v3", arg: 3, scope: !28, file: !3, line: 20, type: !8)
!35 = !DILocalVariable(name: "v4", arg: 4, scope: !28, file: !3, line: 20, type: !8)
!36 = !DILocalVariable(name: "v5", arg: 5, scope: !28, file: !3, line: 20, type: !8)
!37 = !DILocalVariable(name: "v6", arg: 6, scope: !28, file: !3, line: 20, type: !6)
!38 = !DILocalVariable(name: "v10", scope: !28, file: !3, line: 22, type: !8)
!39 = !DILocation(line: 0, scope: !28)
!40 = !DILocation(line: 23, column: 8, scope: !28)
!41 = !DILocation(line: 24, column: 20, scope: !28)
!42 = !DILocation(line: 24, column: 25, scope: !28)
!43 = !DILocation(line: 23, column: 5, scope: !28)
!44 = !DILocation(line: 22, column: 16, scope: !28)
!45 = !DILocation(line: 22, column: 21, scope: !28)
!46 = !DILocation(line: 22, column: 26, scope: !28)
!47 = !DILocation(line: 24, column: 13, scope: !28)
!48 = !DILocation(line: 24, column: 18, scope: !28)
!49 = !DILocation(line: 24, column: 23, scope: !28)
!50 = !DILocation(line: 24, column: 2, scope: !28)
!51 = distinct !DISubprogram(name: "loops", scope: !3, file: !3, line: 27, type: !52, scopeLine: 28, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !54)
!52 = !DISubroutineType(types: !53)
!53 = !{!6, !6}
!54 = !{!55, !56, !57, !58, !60, !64, !65}
!55 = !DILocalVariable(name: "v3", arg: 1, scope: !51, file: !3, line: 27, type: !6)
!56 = !DILocalVariable(name: "v1", scope: !51, file: !3, line: 29, type: !6)
!57 = !DILocalVariable(name: "v2", scope: !51, file: !3, line: 30, type: !6)
!58 = !DILocalVariable(name: "v0", scope: !59, file: !3, line: 31, type: !6)
!59 = distinct !DILexicalBlock(scope: !51, file: !3, line: 31, column: 2)
!60 = !DILocalVariable(name: "v4", scope: !61, file: !3, line: 32, type: !6)
!61 = distinct !DILexicalBlock(scope: !62, file: !3, line: 32, column: 3)
!62 = distinct !DILexicalBlock(scope: !63, file: !3, line: 31, column: 40)
!63 = distinct !DILexicalBlock(scope: !59, file: !3, line: 31, column: 2)
!64 = !DILocalVariable(name: "v5", scope: !51, file: !3, line: 39, type: !6)
!65 = !DILocalVariable(name: "v8", scope: !51, file: !3, line: 40, type: !8)
!66 = !DILocation(line: 0, scope: !51)
!67 = !DILocation(line: 29, column: 14, scope: !51)
!68 = !DILocation(line: 0, scope: !59)
!69 = !DILocation(line: 31, column: 2, scope: !59)
!70 = !DILocation(line: 0, scope: !61)
!71 = !DILocation(line: 32, column: 3, scope: !61)
!72 = !DILocation(line: 39, column: 14, scope: !51)
!73 = !DILocation(line: 39, column: 11, scope: !51)
!74 = !DILocation(line: 40, column: 12, scope: !51)
!75 = !DILocation(line: 40, column: 21, scope: !51)
!76 = !DILocation(line: 41, column: 2, scope: !51)
!77 = !DILocation(line: 42, column: 24, scope: !51)
!78 = !DILocation(line: 42, column: 12, scope: !51)
!79 = !DILocation(line: 42, column: 17, scope: !51)
!80 = !DILocation(line: 42, column: 22, scope: !51)
!81 = !DILocation(line: 42, column: 2, scope: !51)
!82 = !DILocation(line: 34, column: 10, scope: !83)
!83 = distinct !DILexicalBlock(scope: !62, file: !3, line: 34, column: 7)
!84 = !DILocation(line: 34, column: 7, scope: !62)
!85 = !DILocation(line: 33, column: 15, scope: !86)
!86 = distinct !DILexicalBlock(scope: !61, file: !3, line: 32, column: 3)
!87 = !DILocation(line: 33, column: 10, scope: !86)
!88 = !DILocation(line: 33, column: 7, scope: !86)
!89 = !DILocation(line: 32, column: 33, scope: !86)
!90 = !DILocation(line: 32, column: 23, scope: !86)
!91 = distinct !{!91, !71, !92, !93, !94}
!92 = !DILocation(line: 33, column: 21, scope: !61)
!93 = !{!"llvm.loop.mustprogress"}
!94 = !{!"llvm.loop.unroll.disable"}
!95 = !DILocation(line: 35, column: 7, scope: !83)
!96 = !DILocation(line: 35, column: 4, scope: !83)
!97 = !DILocation(line: 37, column: 14, scope: !83)
!98 = !DILocation(line: 37, column: 9, scope: !83)
!99 = !DILocation(line: 0, scope: !83)
!100 = !DILocation(line: 31, column: 32, scope: !63)
!101 = !DILocation(line: 31, column: 22, scope: !63)
!102 = distinct !{!102, !69, !103, !93, !94}
!103 = !DILocation(line: 38, column: 2, scope: !59)
!104 = distinct !DISubprogram(name: "crowd", scope: !3, file: !3, line: 46, type: !105, scopeLine: 47, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !107)
!105 = !DISubroutineType(types: !106)
!106 = !{!8}
!107 = !{!108, !109, !110, !111, !112, !113, !114, !115, !116, !117, !118, !119, !120, !121, !122, !123, !124, !125, !126, !127, !128, !129, !130, !131, !132, !133, !134, !135, !136, !137, !138, !139, !140, !141, !142, !143, !144, !145, !146, !147, !148, !149, !150, !151, !152, !153, !154, !155, !156, !157}
!108 = !DILocalVariable(name: "v10", scope: !104, file: !3, line: 48, type: !8)
!109 = !DILocalVariable(name: "v11", scope: !104, file: !3, line: 48, type: !8)
!110 = !DILocalVariable(name: "v12", scope: !104, file: !3, line: 48, type: !8)
!111 = !DILocalVariable(name: "v13", scope: !104, file: !3, line: 48, type: !8)
!112 = !DILocalVariable(name: "v14", scope: !104, file: !3, line: 48, type: !8)
!113 = !DILocalVariable(name: "v15", scope: !104, file: !3, line: 49, type: !8)
!114 = !DILocalVariable(name: "v16", scope: !104, file: !3, line: 49, type: !8)
!115 = !DILocalVariable(name: "v17", scope: !104, file: !3, line: 49, type: !8)
!116 = !DILocalVariable(name: "v18", scope: !104, file: !3, line: 49, type: !8)
!117 = !DILocalVariable(name: "v19", scope: !104, file: !3, line: 49, type: !8)
!118 = !DILocalVariable(name: "v20", scope: !104, file: !3, line: 50, type: !8)
!119 = !DILocalVariable(name: "v21", scope: !104, file: !3, line: 50, type: !8)
!120 = !DILocalVariable(name: "v22", scope: !104, file: !3, line: 50, type: !8)
!121 = !DILocalVariable(name: "v23", scope: !104, file: !3, line: 50, type: !8)
!122 = !DILocalVariable(name: "v24", scope: !104, file: !3, line: 50, type: !8)
!123 = !DILocalVariable(name: "v25", scope: !104, file: !3, line: 51, type: !8)
!124 = !DILocalVariable(name: "v26", scope: !104, file: !3, line: 51, type: !8)
!125 = !DILocalVariable(name: "v27", scope: !104, file: !3, line: 51, type: !8)
!126 = !DILocalVariable(name: "v28", scope: !104, file: !3, line: 51, type: !8)
!127 = !DILocalVariable(name: "v29", scope: !104, file: !3, line: 51, type: !8)
!128 = !DILocalVariable(name: "v30", scope: !104, file: !3, line: 52, type: !8)
!129 = !DILocalVariable(name: "v31", scope: !104, file: !3, line: 52, type: !8)
!130 = !DILocalVariable(name: "v32", scope: !104, file: !3, line: 52, type: !8)
!131 = !DILocalVariable(name: "v33", scope: !104, file: !3, line: 52, type: !8)
!132 = !DILocalVariable(name: "v34", scope: !104, file: !3, line: 52, type: !8)
!133 = !DILocalVariable(name: "v35", scope: !104, file: !3, line: 53, type: !8)
!134 = !DILocalVariable(name: "v36", scope: !104, file: !3, line: 53, type: !8)
!135 = !DILocalVariable(name: "v37", scope: !104, file: !3, line: 53, type: !8)
!136 = !DILocalVariable(name: "v38", scope: !104, file: !3, line: 53, type: !8)
!137 = !DILocalVariable(name: "v39", scope: !104, file: !3, line: 53, type: !8)
!138 = !DILocalVariable(name: "v40", scope: !104, file: !3, line: 54, type: !8)
!139 = !DILocalVariable(name: "v41", scope: !104, file: !3, line: 54, type: !8)
!140 = !DILocalVariable(name: "v42", scope: !104, file: !3, line: 54, type: !8)
!141 = !DILocalVariable(name: "v43", scope: !104, file: !3, line: 54, type: !8)
!142 = !DILocalVariable(name: "v44", scope: !104, file: !3, line: 54, type: !8)
!143 = !DILocalVariable(name: "v45", scope: !104, file: !3, line: 55, type: !8)
!144 = !DILocalVariable(name: "v46", scope: !104, file: !3, line: 55, type: !8)
!145 = !DILocalVariable(name: "v47", scope: !104, file: !3, line: 55, type: !8)
!146 = !DILocalVariable(name: "v48", scope: !104, file: !3, line: 55, type: !8)
!147 = !DILocalVariable(name: "v49", scope: !104, file: !3, line: 55, type: !8)
!148 = !DILocalVariable(name: "v50", scope: !104, file: !3, line: 56, type: !8)
!149 = !DILocalVariable(name: "v51", scope: !104, file: !3, line: 56, type: !8)
!150 = !DILocalVariable(name: "v52", scope: !104, file: !3, line: 56, type: !8)
!151 = !DILocalVariable(name: "v53", scope: !104, file: !3, line: 56, type: !8)
!152 = !DILocalVariable(name: "v54", scope: !104, file: !3, line: 56, type: !8)
!153 = !DILocalVariable(name: "v55", scope: !104, file: !3, line: 57, type: !8)
!154 = !DILocalVariable(name: "v56", scope: !104, file: !3, line: 57, type: !8)
!155 = !DILocalVariable(name: "v57", scope: !104, file: !3, line: 57, type: !8)
!156 = !DILocalVariable(name: "v58", scope: !104, file: !3, line: 57, type: !8)
!157 = !DILocalVariable(name: "v59", scope: !104, file: !3, line: 57, type: !8)
!158 = !DILocation(line: 48, column: 13, scope: !104)
!159 = !DILocation(line: 0, scope: !104)
!160 = !DILocation(line: 48, column: 29, scope: !104)
!161 = !DILocation(line: 48, column: 45, scope: !104)
!162 = !DILocation(line: 48, column: 61, scope: !104)
!163 = !DILocation(line: 48, column: 77, scope: !104)
!164 = !DILocation(line: 49, column: 13, scope: !104)
!165 = !DILocation(line: 49, column: 29, scope: !104)
!166 = !DILocation(line: 49, column: 45, scope: !104)
!167 = !DILocation(line: 49, column: 61, scope: !104)
!168 = !DILocation(line: 49, column: 77, scope: !104)
!169 = !DILocation(line: 50, column: 13, scope: !104)
!170 = !DILocation(line: 50, column: 29, scope: !104)
!171 = !DILocation(line: 50, column: 45, scope: !104)
!172 = !DILocation(line: 50, column: 61, scope: !104)
!173 = !DILocation(line: 50, column: 77, scope: !104)
!174 = !DILocation(line: 51, column: 13, scope: !104)
!175 = !DILocation(line: 51, column: 29, scope: !104)
!176 = !DILocation(line: 51, column: 45, scope: !104)
!177 = !DILocation(line: 51, column: 61, scope: !104)
!178 = !DILocation(line: 51, column: 77, scope: !104)
!179 = !DILocation(line: 52, column: 13, scope: !104)
!180 = !DILocation(line: 52, column: 29, scope: !104)
!181 = !DILocation(line: 52, column: 45, scope: !104)
!182 = !DILocation(line: 52, column: 61, scope: !104)
!183 = !DILocation(line: 52, column: 77, scope: !104)
!184 = !DILocation(line: 53, column: 13, scope: !104)
!185 = !DILocation(line: 53, column: 29, scope: !104)
!186 = !DILocation(line: 53, column: 45, scope: !104)
!187 = !DILocation(line: 53, column: 61, scope: !104)
!188 = !DILocation(line: 53, column: 77, scope: !104)
!189 = !DILocation(line: 54, column: 13, scope: !104)
!190 = !DILocation(line: 54, column: 29, scope: !104)
!191 = !DILocation(line: 54, column: 45, scope: !104)
!192 = !DILocation(line: 54, column: 61, scope: !104)
!193 = !DILocation(line: 54, column: 77, scope: !104)
!194 = !DILocation(line: 55, column: 13, scope: !104)
!195 = !DILocation(line: 55, column: 29, scope: !104)
!196 = !DILocation(line: 55, column: 45, scope: !104)
!197 = !DILocation(line: 55, column: 61, scope: !104)
!198 = !DILocation(line: 55, column: 77, scope: !104)
!199 = !DILocation(line: 56, column: 13, scope: !104)
!200 = !DILocation(line: 56, column: 29, scope: !104)
!201 = !DILocation(line: 56, column: 45, scope: !104)
!202 = !DILocation(line: 56, column: 61, scope: !104)
!203 = !DILocation(line: 56, column: 77, scope: !104)
!204 = !DILocation(line: 57, column: 13, scope: !104)
!205 = !DILocation(line: 57, column: 29, scope: !104)
!206 = !DILocation(line: 57, column: 45, scope: !104)
!207 = !DILocation(line: 57, column: 61, scope: !104)
!208 = !DILocation(line: 57, column: 77, scope: !104)
!209 = !DILocation(line: 58, column: 2, scope: !104)
!210 = !DILocation(line: 59, column: 13, scope: !104)
!211 = !DILocation(line: 59, column: 19, scope: !104)
!212 = !DILocation(line: 59, column: 25, scope: !104)
!213 = !DILocation(line: 59, column: 31, scope: !104)
!214 = !DILocation(line: 59, column: 37, scope: !104)
!215 = !DILocation(line: 59, column: 43, scope: !104)
!216 = !DILocation(line: 59, column: 49, scope: !104)
!217 = !DILocation(line: 59, column: 55, scope: !104)
!218 = !DILocation(line: 59, column: 61, scope: !104)
!219 = !DILocation(line: 59, column: 67, scope: !104)
!220 = !DILocation(line: 60, column: 13, scope: !104)
!221 = !DILocation(line: 60, column: 19, scope: !104)
!222 = !DILocation(line: 60, column: 25, scope: !104)
!223 = !DILocation(line: 60, column: 31, scope: !104)
!224 = !DILocation(line: 60, column: 37, scope: !104)
!225 = !DILocation(line: 60, column: 43, scope: !104)
!226 = !DILocation(line: 60, column: 49, scope: !104)
!227 = !DILocation(line: 60, column: 55, scope: !104)
!228 = !DILocation(line: 60, column: 61, scope: !104)
!229 = !DILocation(line: 60, column: 67, scope: !104)
!230 = !DILocation(line: 61, column: 13, scope: !104)
!231 = !DILocation(line: 61, column: 19, scope: !104)
!232 = !DILocation(line: 61, column: 25, scope: !104)
!233 = !DILocation(line: 61, column: 31, scope: !104)
!234 = !DILocation(line: 61, column: 37, scope: !104)
!235 = !DILocation(line: 61, column: 43, scope: !104)
!236 = !DILocation(line: 61, column: 49, scope: !104)
!237 = !DILocation(line: 61, column: 55, scope: !104)
!238 = !DILocation(line: 61, column: 61, scope: !104)
!239 = !DILocation(line: 61, column: 67, scope: !104)
!240 = !DILocation(line: 62, column: 13, scope: !104)
!241 = !DILocation(line: 62, column: 19, scope: !104)
!242 = !DILocation(line: 62, column: 25, scope: !104)
!243 = !DILocation(line: 62, column: 31, scope: !104)
!244 = !DILocation(line: 62, column: 37, scope: !104)
!245 = !DILocation(line: 62, column: 43, scope: !104)
!246 = !DILocation(line: 62, column: 49, scope: !104)
!247 = !DILocation(line: 62, column: 55, scope: !104)
!248 = !DILocation(line: 62, column: 61, scope: !104)
!249 = !DILocation(line: 62, column: 67, scope: !104)
!250 = !DILocation(line: 63, column: 13, scope: !104)
!251 = !DILocation(line: 63, column: 19, scope: !104)
!252 = !DILocation(line: 63, column: 25, scope: !104)
!253 = !DILocation(line: 63, column: 31, scope: !104)
!254 = !DILocation(line: 63, column: 37, scope: !104)
!255 = !DILocation(line: 63, column: 43, scope: !104)
!256 = !DILocation(line: 63, column: 49, scope: !104)
!257 = !DILocation(line: 63, column: 55, scope: !104)
!258 = !DILocation(line: 63, column: 61, scope: !104)
!259 = !DILocation(line: 59, column: 2, scope: !104)
!260 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 66, type: !261, scopeLine: 67, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !262)
!261 = !DISubroutineType(types: !5)
!262 = !{!263, !264}
!263 = !DILocalVariable(name: "v7", scope: !260, file: !3, line: 68, type: !8)
!264 = !DILocalVariable(name: "v14", scope: !260, file: !3, line: 69, type: !8)
!265 = !DILocation(line: 68, column: 12, scope: !260)
!266 = !DILocation(line: 0, scope: !260)
!267 = !DILocalVariable(name: "v7", arg: 1, scope: !268, file: !3, line: 13, type: !8)
!268 = distinct !DISubprogram(name: "twice", scope: !3, file: !3, line: 13, type: !15, scopeLine: 14, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !269)
!269 = !{!267, !270}
!270 = !DILocalVariable(name: "v14", scope: !268, file: !3, line: 15, type: !8)
!271 = !DILocation(line: 0, scope: !268, inlinedAt: !272)
!272 = distinct !DILocation(line: 69, column: 13, scope: !260)
!273 = !DILocation(line: 15, column: 16, scope: !268, inlinedAt: !272)
!274 = !DILocation(line: 16, column: 9, scope: !268, inlinedAt: !272)
!275 = !DILocation(line: 16, column: 6, scope: !268, inlinedAt: !272)
!276 = !DILocation(line: 70, column: 11, scope: !260)
!277 = !DILocation(line: 70, column: 47, scope: !260)
!278 = !DILocation(line: 70, column: 8, scope: !260)
!279 = !DILocation(line: 71, column: 11, scope: !260)
!280 = !DILocation(line: 71, column: 22, scope: !260)
!281 = !DILocation(line: 71, column: 8, scope: !260)
!282 = !DILocation(line: 72, column: 11, scope: !260)
!283 = !DILocation(line: 72, column: 19, scope: !260)
!284 = !DILocation(line: 72, column: 8, scope: !260)
!285 = !DILocation(line: 73, column: 2, scope: !260)
!286 = !DILocation(line: 74, column: 18, scope: !260)
!287 = !DILocation(line: 74, column: 2, scope: !260)
