; ModuleID = '../right/growing.c'
source_filename = "../right/growing.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.header = type { i64, %struct.header* }

@free_list = local_unnamed_addr global %struct.header* null, align 8, !dbg !0
@arena_used = local_unnamed_addr global i64 0, align 8, !dbg !24
@arena = global [1024 x i64] zeroinitializer, align 8, !dbg !19
@.str = private unnamed_addr constant [5 x i8] c"item\00", align 1

; Function Attrs: nofree noinline norecurse nosync nounwind
define i8* @malloc(i64 zeroext %0) local_unnamed_addr #0 !dbg !31 {
  call void @llvm.dbg.value(metadata i64 %0, metadata !35, metadata !DIExpression()), !dbg !44
  %2 = add i64 %0, 7, !dbg !45
  %3 = and i64 %2, -8, !dbg !46
  call void @llvm.dbg.value(metadata i64 %3, metadata !35, metadata !DIExpression()), !dbg !44
  call void @llvm.dbg.value(metadata %struct.header** @free_list, metadata !36, metadata !DIExpression()), !dbg !47
  %4 = load %struct.header*, %struct.header** @free_list, align 8, !dbg !48, !tbaa !49
  %5 = icmp eq %struct.header* %4, null, !dbg !53
  br i1 %5, label %26, label %6, !dbg !53

6:                                                ; preds = %1, %21
  %7 = phi i1 [ %25, %21 ], [ %5, %1 ]
  %8 = phi %struct.header* [ %24, %21 ], [ %4, %1 ]
  %9 = phi i8* [ %20, %21 ], [ undef, %1 ]
  %10 = phi %struct.header** [ %23, %21 ], [ @free_list, %1 ]
  call void @llvm.dbg.value(metadata %struct.header** %10, metadata !36, metadata !DIExpression()), !dbg !47
  call void @llvm.dbg.value(metadata %struct.header* %8, metadata !39, metadata !DIExpression()), !dbg !54
  %11 = getelementptr inbounds %struct.header, %struct.header* %8, i64 0, i32 0, !dbg !55
  %12 = load i64, i64* %11, align 8, !dbg !55, !tbaa !57
  %13 = icmp ult i64 %12, %3, !dbg !60
  br i1 %13, label %19, label %14, !dbg !61

14:                                               ; preds = %6
  %15 = getelementptr inbounds %struct.header, %struct.header* %8, i64 0, i32 1, !dbg !62
  %16 = load %struct.header*, %struct.header** %15, align 8, !dbg !62, !tbaa !64
  store %struct.header* %16, %struct.header** %10, align 8, !dbg !65, !tbaa !49
  %17 = getelementptr inbounds %struct.header, %struct.header* %8, i64 1, !dbg !66
  %18 = bitcast %struct.header* %17 to i8*, !dbg !67
  br label %19, !dbg !68

19:                                               ; preds = %6, %14
  %20 = phi i8* [ %18, %14 ], [ %9, %6 ]
  br i1 %13, label %21, label %26

21:                                               ; preds = %19
  %22 = load %struct.header*, %struct.header** %10, align 8, !dbg !69, !tbaa !49
  %23 = getelementptr inbounds %struct.header, %struct.header* %22, i64 0, i32 1, !dbg !70
  call void @llvm.dbg.value(metadata %struct.header** %23, metadata !36, metadata !DIExpression()), !dbg !47
  %24 = load %struct.header*, %struct.header** %23, align 8, !dbg !48, !tbaa !49
  %25 = icmp eq %struct.header* %24, null, !dbg !53
  br i1 %25, label %26, label %6, !dbg !53, !llvm.loop !71

26:                                               ; preds = %19, %21, %1
  %27 = phi i1 [ %5, %1 ], [ %7, %19 ], [ %25, %21 ], !dbg !53
  %28 = phi i8* [ undef, %1 ], [ %20, %21 ], [ %20, %19 ]
  br i1 %27, label %29, label %41

29:                                               ; preds = %26
  %30 = load i64, i64* @arena_used, align 8, !dbg !75, !tbaa !77
  %31 = add i64 %3, 16, !dbg !78
  %32 = add i64 %31, %30, !dbg !79
  %33 = icmp ugt i64 %32, 8192, !dbg !80
  br i1 %33, label %41, label %34, !dbg !81

34:                                               ; preds = %29
  %35 = lshr i64 %30, 3, !dbg !82
  %36 = getelementptr inbounds [1024 x i64], [1024 x i64]* @arena, i64 0, i64 %35, !dbg !83
  call void @llvm.dbg.value(metadata i64* %36, metadata !42, metadata !DIExpression()), !dbg !44
  call void @llvm.dbg.value(metadata i64* %36, metadata !43, metadata !DIExpression()), !dbg !44
  %37 = add i64 %3, 16, !dbg !84
  %38 = add i64 %37, %30, !dbg !85
  store i64 %38, i64* @arena_used, align 8, !dbg !85, !tbaa !77
  store i64 %3, i64* %36, align 8, !dbg !86, !tbaa !57
  %39 = getelementptr inbounds i64, i64* %36, i64 2, !dbg !87
  %40 = bitcast i64* %39 to i8*, !dbg !88
  br label %41

41:                                               ; preds = %29, %26, %34
  %42 = phi i8* [ %40, %34 ], [ %28, %26 ], [ null, %29 ], !dbg !44
  ret i8* %42, !dbg !89
}

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind willreturn
define void @free(i8* %0) local_unnamed_addr #2 !dbg !90 {
  call void @llvm.dbg.value(metadata i8* %0, metadata !94, metadata !DIExpression()), !dbg !96
  %2 = icmp eq i8* %0, null, !dbg !97
  br i1 %2, label %9, label %3, !dbg !99

3:                                                ; preds = %1
  %4 = ptrtoint i8* %0 to i64, !dbg !100
  %5 = add i64 %4, -16, !dbg !101
  %6 = inttoptr i64 %5 to %struct.header*, !dbg !102
  call void @llvm.dbg.value(metadata %struct.header* %6, metadata !95, metadata !DIExpression()), !dbg !96
  %7 = load %struct.header*, %struct.header** @free_list, align 8, !dbg !103, !tbaa !49
  %8 = getelementptr inbounds %struct.header, %struct.header* %6, i64 0, i32 1, !dbg !104
  store %struct.header* %7, %struct.header** %8, align 8, !dbg !105, !tbaa !64
  store %struct.header* %6, %struct.header** @free_list, align 8, !dbg !106, !tbaa !49
  br label %9

9:                                                ; preds = %1, %3
  ret void, !dbg !107
}

; Function Attrs: nofree noinline norecurse nosync nounwind
define i8* @calloc(i64 zeroext %0, i64 zeroext %1) local_unnamed_addr #0 !dbg !108 {
  call void @llvm.dbg.value(metadata i64 %0, metadata !113, metadata !DIExpression()), !dbg !120
  call void @llvm.dbg.value(metadata i64 %1, metadata !114, metadata !DIExpression()), !dbg !120
  %3 = mul i64 %1, %0, !dbg !121
  %4 = call i8* @malloc(i64 zeroext %3) #6, !dbg !122
  call void @llvm.dbg.value(metadata i8* %4, metadata !115, metadata !DIExpression()), !dbg !120
  call void @llvm.dbg.value(metadata i64 0, metadata !118, metadata !DIExpression()), !dbg !123
  %5 = icmp eq i64 %3, 0, !dbg !124
  br i1 %5, label %6, label %7, !dbg !126

6:                                                ; preds = %7, %2
  ret i8* %4, !dbg !127

7:                                                ; preds = %2, %7
  %8 = phi i64 [ %10, %7 ], [ 0, %2 ]
  call void @llvm.dbg.value(metadata i64 %8, metadata !118, metadata !DIExpression()), !dbg !123
  %9 = getelementptr inbounds i8, i8* %4, i64 %8, !dbg !128
  store i8 0, i8* %9, align 1, !dbg !129, !tbaa !130
  %10 = add nuw i64 %8, 1, !dbg !131
  call void @llvm.dbg.value(metadata i64 %10, metadata !118, metadata !DIExpression()), !dbg !123
  %11 = icmp eq i64 %10, %3, !dbg !124
  br i1 %11, label %6, label %7, !dbg !126, !llvm.loop !132
}

; Function Attrs: nofree noinline norecurse nosync nounwind
define i8* @realloc(i8* %0, i64 zeroext %1) local_unnamed_addr #0 !dbg !134 {
  call void @llvm.dbg.value(metadata i8* %0, metadata !138, metadata !DIExpression()), !dbg !145
  call void @llvm.dbg.value(metadata i64 %1, metadata !139, metadata !DIExpression()), !dbg !145
  %3 = icmp eq i8* %0, null, !dbg !146
  br i1 %3, label %9, label %4, !dbg !146

4:                                                ; preds = %2
  %5 = ptrtoint i8* %0 to i64, !dbg !147
  %6 = add i64 %5, -16, !dbg !148
  %7 = inttoptr i64 %6 to i64*, !dbg !149
  %8 = load i64, i64* %7, align 8, !dbg !150, !tbaa !77
  br label %9, !dbg !146

9:                                                ; preds = %2, %4
  %10 = phi i64 [ %8, %4 ], [ 0, %2 ], !dbg !146
  call void @llvm.dbg.value(metadata i64 %10, metadata !140, metadata !DIExpression()), !dbg !145
  %11 = icmp ult i64 %10, %1
  %12 = select i1 %3, i1 true, i1 %11, !dbg !151
  br i1 %12, label %13, label %24, !dbg !151

13:                                               ; preds = %9
  call void @llvm.dbg.value(metadata i8* %0, metadata !141, metadata !DIExpression()), !dbg !145
  %14 = call i8* @malloc(i64 zeroext %1) #6, !dbg !153
  call void @llvm.dbg.value(metadata i8* %14, metadata !142, metadata !DIExpression()), !dbg !145
  call void @llvm.dbg.value(metadata i64 0, metadata !143, metadata !DIExpression()), !dbg !154
  %15 = icmp eq i64 %10, 0, !dbg !155
  br i1 %15, label %16, label %17, !dbg !157

16:                                               ; preds = %17, %13
  call void @free(i8* %0) #6, !dbg !158
  br label %24

17:                                               ; preds = %13, %17
  %18 = phi i64 [ %22, %17 ], [ 0, %13 ]
  call void @llvm.dbg.value(metadata i64 %18, metadata !143, metadata !DIExpression()), !dbg !154
  %19 = getelementptr inbounds i8, i8* %0, i64 %18, !dbg !159
  %20 = load i8, i8* %19, align 1, !dbg !159, !tbaa !130
  %21 = getelementptr inbounds i8, i8* %14, i64 %18, !dbg !160
  store i8 %20, i8* %21, align 1, !dbg !161, !tbaa !130
  %22 = add nuw i64 %18, 1, !dbg !162
  call void @llvm.dbg.value(metadata i64 %22, metadata !143, metadata !DIExpression()), !dbg !154
  %23 = icmp eq i64 %22, %10, !dbg !155
  br i1 %23, label %16, label %17, !dbg !157, !llvm.loop !163

24:                                               ; preds = %9, %16
  %25 = phi i8* [ %14, %16 ], [ %0, %9 ], !dbg !145
  ret i8* %25, !dbg !165
}

; Function Attrs: nofree noinline norecurse nosync nounwind
define signext i32 @posix_memalign(i8** nocapture %0, i64 zeroext %1, i64 zeroext %2) local_unnamed_addr #0 !dbg !166 {
  call void @llvm.dbg.value(metadata i8** %0, metadata !172, metadata !DIExpression()), !dbg !176
  call void @llvm.dbg.value(metadata i64 %1, metadata !173, metadata !DIExpression()), !dbg !176
  call void @llvm.dbg.value(metadata i64 %2, metadata !174, metadata !DIExpression()), !dbg !176
  %4 = add i64 %1, 16, !dbg !177
  %5 = add i64 %4, %2, !dbg !178
  %6 = call i8* @malloc(i64 zeroext %5) #6, !dbg !179
  %7 = ptrtoint i8* %6 to i64, !dbg !180
  call void @llvm.dbg.value(metadata i64 undef, metadata !175, metadata !DIExpression()), !dbg !176
  %8 = sub i64 -16, %7, !dbg !181
  %9 = urem i64 %8, %1, !dbg !182
  %10 = add i64 %9, %7, !dbg !183
  %11 = add i64 %10, 16, !dbg !184
  call void @llvm.dbg.value(metadata i64 %11, metadata !175, metadata !DIExpression()), !dbg !176
  %12 = add i64 %9, %7, !dbg !185
  %13 = inttoptr i64 %12 to i64*, !dbg !186
  store i64 %2, i64* %13, align 8, !dbg !187, !tbaa !77
  %14 = inttoptr i64 %11 to i8*, !dbg !188
  store i8* %14, i8** %0, align 8, !dbg !189, !tbaa !49
  ret i32 0, !dbg !190
}

; Function Attrs: noinline nounwind
define signext i32 @main() local_unnamed_addr #3 !dbg !191 {
  call void @llvm.dbg.value(metadata i64** null, metadata !195, metadata !DIExpression()), !dbg !204
  call void @llvm.dbg.value(metadata i64** null, metadata !196, metadata !DIExpression()), !dbg !204
  call void @llvm.dbg.value(metadata i64 0, metadata !197, metadata !DIExpression()), !dbg !205
  br label %3, !dbg !206

1:                                                ; preds = %3
  %2 = bitcast i8* %11 to i64**, !dbg !207
  call void @llvm.dbg.value(metadata i64 0, metadata !202, metadata !DIExpression()), !dbg !208
  br label %30, !dbg !209

3:                                                ; preds = %0, %3
  %4 = phi i64** [ null, %0 ], [ %12, %3 ]
  %5 = phi i64 [ 0, %0 ], [ %27, %3 ]
  %6 = phi i64** [ null, %0 ], [ %21, %3 ]
  call void @llvm.dbg.value(metadata i64** %4, metadata !195, metadata !DIExpression()), !dbg !204
  call void @llvm.dbg.value(metadata i64 %5, metadata !197, metadata !DIExpression()), !dbg !205
  call void @llvm.dbg.value(metadata i64** %6, metadata !196, metadata !DIExpression()), !dbg !204
  call void @llvm.dbg.value(metadata i64** %4, metadata !199, metadata !DIExpression()), !dbg !210
  %7 = bitcast i64** %4 to i8*, !dbg !211
  %8 = shl i64 %5, 3, !dbg !212
  %9 = add nuw nsw i64 %8, 16, !dbg !212
  %10 = and i64 %9, -16, !dbg !212
  %11 = call i8* @realloc(i8* %7, i64 zeroext %10) #6, !dbg !207
  %12 = bitcast i8* %11 to i64**, !dbg !207
  call void @llvm.dbg.value(metadata i64** %12, metadata !195, metadata !DIExpression()), !dbg !204
  %13 = icmp eq i64** %4, null, !dbg !213
  %14 = ptrtoint i64** %6 to i64, !dbg !213
  %15 = ptrtoint i8* %11 to i64, !dbg !213
  %16 = ptrtoint i64** %4 to i64, !dbg !213
  %17 = sub i64 %14, %16, !dbg !213
  %18 = add i64 %17, %15, !dbg !213
  %19 = inttoptr i64 %18 to i64**, !dbg !213
  %20 = getelementptr inbounds i64*, i64** %19, i64 1, !dbg !213
  %21 = select i1 %13, i64** %12, i64** %20, !dbg !213
  call void @llvm.dbg.value(metadata i64** %21, metadata !196, metadata !DIExpression()), !dbg !204
  %22 = call i8* @calloc(i64 zeroext 1, i64 zeroext 8) #6, !dbg !214
  %23 = bitcast i8* %22 to i64*, !dbg !214
  %24 = bitcast i64** %21 to i8**, !dbg !215
  store i8* %22, i8** %24, align 8, !dbg !215, !tbaa !49
  %25 = load i64, i64* %23, align 8, !dbg !216, !tbaa !77
  %26 = add nsw i64 %25, %5, !dbg !216
  store i64 %26, i64* %23, align 8, !dbg !216, !tbaa !77
  %27 = add nuw nsw i64 %5, 1, !dbg !217
  call void @llvm.dbg.value(metadata i64 %27, metadata !197, metadata !DIExpression()), !dbg !205
  %28 = icmp eq i64 %27, 6, !dbg !218
  br i1 %28, label %1, label %3, !dbg !206, !llvm.loop !219

29:                                               ; preds = %30
  call void @free(i8* %11) #6, !dbg !221
  ret i32 0, !dbg !222

30:                                               ; preds = %1, %30
  %31 = phi i64 [ 0, %1 ], [ %37, %30 ]
  call void @llvm.dbg.value(metadata i64 %31, metadata !202, metadata !DIExpression()), !dbg !208
  %32 = getelementptr inbounds i64*, i64** %2, i64 %31, !dbg !223
  %33 = load i64*, i64** %32, align 8, !dbg !223, !tbaa !49
  %34 = load i64, i64* %33, align 8, !dbg !226, !tbaa !77
  call fastcc void @show(i64 signext %34) #6, !dbg !227
  %35 = bitcast i64** %32 to i8**, !dbg !228
  %36 = load i8*, i8** %35, align 8, !dbg !228, !tbaa !49
  call void @free(i8* %36) #6, !dbg !229
  %37 = add nuw nsw i64 %31, 1, !dbg !230
  call void @llvm.dbg.value(metadata i64 %37, metadata !202, metadata !DIExpression()), !dbg !208
  %38 = icmp eq i64 %37, 6, !dbg !231
  br i1 %38, label %29, label %30, !dbg !209, !llvm.loop !232
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @show(i64 signext %0) unnamed_addr #4 !dbg !234 {
  %2 = alloca i8*, align 8
  %3 = alloca i64, align 8
  store i8* getelementptr inbounds ([5 x i8], [5 x i8]* @.str, i64 0, i64 0), i8** %2, align 8, !tbaa !49
  call void @llvm.dbg.declare(metadata i8** %2, metadata !241, metadata !DIExpression()), !dbg !243
  store i64 %0, i64* %3, align 8, !tbaa !77
  call void @llvm.dbg.declare(metadata i64* %3, metadata !242, metadata !DIExpression()), !dbg !244
  br label %4, !dbg !245

4:                                                ; preds = %8, %1
  %5 = load i8*, i8** %2, align 8, !dbg !246, !tbaa !49
  %6 = load i8, i8* %5, align 1, !dbg !247, !tbaa !130
  %7 = icmp ne i8 %6, 0, !dbg !245
  br i1 %7, label %8, label %13, !dbg !245

8:                                                ; preds = %4
  %9 = load i8*, i8** %2, align 8, !dbg !248, !tbaa !49
  %10 = getelementptr inbounds i8, i8* %9, i32 1, !dbg !248
  store i8* %10, i8** %2, align 8, !dbg !248, !tbaa !49
  %11 = load i8, i8* %9, align 1, !dbg !249, !tbaa !130
  %12 = sext i8 %11 to i64, !dbg !249
  call fastcc void @put_char(i64 signext %12) #6, !dbg !250
  br label %4, !dbg !245, !llvm.loop !251

13:                                               ; preds = %4
  call fastcc void @put_char(i64 signext 61) #6, !dbg !253
  %14 = load i64, i64* %3, align 8, !dbg !254, !tbaa !77
  call fastcc void @put_dec(i64 signext %14) #6, !dbg !255
  call fastcc void @put_char(i64 signext 10) #6, !dbg !256
  ret void, !dbg !257
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @put_char(i64 signext %0) unnamed_addr #4 !dbg !258 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8, !tbaa !77
  call void @llvm.dbg.declare(metadata i64* %2, metadata !262, metadata !DIExpression()), !dbg !263
  %3 = load i64, i64* %2, align 8, !dbg !264, !tbaa !77
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #7, !dbg !265, !srcloc !266
  ret void, !dbg !267
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @put_dec(i64 signext %0) unnamed_addr #4 !dbg !268 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8, !tbaa !77
  call void @llvm.dbg.declare(metadata i64* %2, metadata !270, metadata !DIExpression()), !dbg !271
  %3 = load i64, i64* %2, align 8, !dbg !272, !tbaa !77
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #7, !dbg !273, !srcloc !274
  ret void, !dbg !275
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.value(metadata, metadata, metadata) #5

attributes #0 = { nofree noinline norecurse nosync nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { mustprogress nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { mustprogress nofree noinline norecurse nosync nounwind willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #3 = { noinline nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #4 = { noinline nounwind optnone "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #5 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #6 = { nobuiltin "no-builtins" }
attributes #7 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!26, !27, !28, !29}
!llvm.ident = !{!30}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "free_list", scope: !2, file: !8, line: 9, type: !6, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !18, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "../right/growing.c", directory: ".")
!4 = !{}
!5 = !{!6, !11, !13, !14, !15}
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "header", file: !8, line: 2, size: 128, elements: !9)
!8 = !DIFile(filename: "../right/heap.h", directory: ".")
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
!30 = !{!"Debian clang version 13.0.1-11+b2"}
!31 = distinct !DISubprogram(name: "malloc", scope: !8, file: !8, line: 11, type: !32, scopeLine: 12, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !34)
!32 = !DISubroutineType(types: !33)
!33 = !{!14, !11}
!34 = !{!35, !36, !39, !42, !43}
!35 = !DILocalVariable(name: "size", arg: 1, scope: !31, file: !8, line: 11, type: !11)
!36 = !DILocalVariable(name: "link", scope: !37, file: !8, line: 14, type: !38)
!37 = distinct !DILexicalBlock(scope: !31, file: !8, line: 14, column: 2)
!38 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!39 = !DILocalVariable(name: "found", scope: !40, file: !8, line: 15, type: !6)
!40 = distinct !DILexicalBlock(scope: !41, file: !8, line: 14, column: 72)
!41 = distinct !DILexicalBlock(scope: !37, file: !8, line: 14, column: 2)
!42 = !DILocalVariable(name: "start", scope: !31, file: !8, line: 23, type: !16)
!43 = !DILocalVariable(name: "fresh", scope: !31, file: !8, line: 24, type: !6)
!44 = !DILocation(line: 0, scope: !31)
!45 = !DILocation(line: 13, column: 15, scope: !31)
!46 = !DILocation(line: 13, column: 24, scope: !31)
!47 = !DILocation(line: 0, scope: !37)
!48 = !DILocation(line: 14, column: 42, scope: !41)
!49 = !{!50, !50, i64 0}
!50 = !{!"any pointer", !51, i64 0}
!51 = !{!"omnipotent char", !52, i64 0}
!52 = !{!"Simple C/C++ TBAA"}
!53 = !DILocation(line: 14, column: 2, scope: !37)
!54 = !DILocation(line: 0, scope: !40)
!55 = !DILocation(line: 16, column: 14, scope: !56)
!56 = distinct !DILexicalBlock(scope: !40, file: !8, line: 16, column: 7)
!57 = !{!58, !59, i64 0}
!58 = !{!"header", !59, i64 0, !50, i64 8}
!59 = !{!"long", !51, i64 0}
!60 = !DILocation(line: 16, column: 19, scope: !56)
!61 = !DILocation(line: 16, column: 7, scope: !40)
!62 = !DILocation(line: 17, column: 19, scope: !63)
!63 = distinct !DILexicalBlock(scope: !56, file: !8, line: 16, column: 28)
!64 = !{!58, !50, i64 8}
!65 = !DILocation(line: 17, column: 10, scope: !63)
!66 = !DILocation(line: 18, column: 17, scope: !63)
!67 = !DILocation(line: 18, column: 11, scope: !63)
!68 = !DILocation(line: 18, column: 4, scope: !63)
!69 = !DILocation(line: 14, column: 58, scope: !41)
!70 = !DILocation(line: 14, column: 66, scope: !41)
!71 = distinct !{!71, !53, !72, !73, !74}
!72 = !DILocation(line: 20, column: 2, scope: !37)
!73 = !{!"llvm.loop.mustprogress"}
!74 = !{!"llvm.loop.unroll.disable"}
!75 = !DILocation(line: 21, column: 6, scope: !76)
!76 = distinct !DILexicalBlock(scope: !31, file: !8, line: 21, column: 6)
!77 = !{!59, !59, i64 0}
!78 = !DILocation(line: 21, column: 17, scope: !76)
!79 = !DILocation(line: 21, column: 22, scope: !76)
!80 = !DILocation(line: 21, column: 29, scope: !76)
!81 = !DILocation(line: 21, column: 6, scope: !31)
!82 = !DILocation(line: 23, column: 34, scope: !31)
!83 = !DILocation(line: 23, column: 17, scope: !31)
!84 = !DILocation(line: 25, column: 19, scope: !31)
!85 = !DILocation(line: 25, column: 13, scope: !31)
!86 = !DILocation(line: 26, column: 14, scope: !31)
!87 = !DILocation(line: 27, column: 15, scope: !31)
!88 = !DILocation(line: 27, column: 9, scope: !31)
!89 = !DILocation(line: 28, column: 1, scope: !31)
!90 = distinct !DISubprogram(name: "free", scope: !8, file: !8, line: 30, type: !91, scopeLine: 31, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !93)
!91 = !DISubroutineType(types: !92)
!92 = !{null, !14}
!93 = !{!94, !95}
!94 = !DILocalVariable(name: "block", arg: 1, scope: !90, file: !8, line: 30, type: !14)
!95 = !DILocalVariable(name: "header", scope: !90, file: !8, line: 34, type: !6)
!96 = !DILocation(line: 0, scope: !90)
!97 = !DILocation(line: 32, column: 7, scope: !98)
!98 = distinct !DILexicalBlock(scope: !90, file: !8, line: 32, column: 6)
!99 = !DILocation(line: 32, column: 6, scope: !90)
!100 = !DILocation(line: 34, column: 45, scope: !90)
!101 = !DILocation(line: 34, column: 67, scope: !90)
!102 = !DILocation(line: 34, column: 26, scope: !90)
!103 = !DILocation(line: 35, column: 17, scope: !90)
!104 = !DILocation(line: 35, column: 10, scope: !90)
!105 = !DILocation(line: 35, column: 15, scope: !90)
!106 = !DILocation(line: 36, column: 12, scope: !90)
!107 = !DILocation(line: 37, column: 1, scope: !90)
!108 = distinct !DISubprogram(name: "calloc", scope: !109, file: !109, line: 4, type: !110, scopeLine: 5, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !112)
!109 = !DIFile(filename: "../right/resize.h", directory: ".")
!110 = !DISubroutineType(types: !111)
!111 = !{!14, !11, !11}
!112 = !{!113, !114, !115, !118}
!113 = !DILocalVariable(name: "count", arg: 1, scope: !108, file: !109, line: 4, type: !11)
!114 = !DILocalVariable(name: "size", arg: 2, scope: !108, file: !109, line: 4, type: !11)
!115 = !DILocalVariable(name: "block", scope: !108, file: !109, line: 6, type: !116)
!116 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !117, size: 64)
!117 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!118 = !DILocalVariable(name: "i", scope: !119, file: !109, line: 7, type: !11)
!119 = distinct !DILexicalBlock(scope: !108, file: !109, line: 7, column: 2)
!120 = !DILocation(line: 0, scope: !108)
!121 = !DILocation(line: 6, column: 29, scope: !108)
!122 = !DILocation(line: 6, column: 16, scope: !108)
!123 = !DILocation(line: 0, scope: !119)
!124 = !DILocation(line: 7, column: 30, scope: !125)
!125 = distinct !DILexicalBlock(scope: !119, file: !109, line: 7, column: 2)
!126 = !DILocation(line: 7, column: 2, scope: !119)
!127 = !DILocation(line: 9, column: 2, scope: !108)
!128 = !DILocation(line: 8, column: 3, scope: !125)
!129 = !DILocation(line: 8, column: 12, scope: !125)
!130 = !{!51, !51, i64 0}
!131 = !DILocation(line: 7, column: 47, scope: !125)
!132 = distinct !{!132, !126, !133, !73, !74}
!133 = !DILocation(line: 8, column: 14, scope: !119)
!134 = distinct !DISubprogram(name: "realloc", scope: !109, file: !109, line: 12, type: !135, scopeLine: 13, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !137)
!135 = !DISubroutineType(types: !136)
!136 = !{!14, !14, !11}
!137 = !{!138, !139, !140, !141, !142, !143}
!138 = !DILocalVariable(name: "block", arg: 1, scope: !134, file: !109, line: 12, type: !14)
!139 = !DILocalVariable(name: "size", arg: 2, scope: !134, file: !109, line: 12, type: !11)
!140 = !DILocalVariable(name: "room", scope: !134, file: !109, line: 14, type: !11)
!141 = !DILocalVariable(name: "from", scope: !134, file: !109, line: 17, type: !116)
!142 = !DILocalVariable(name: "to", scope: !134, file: !109, line: 17, type: !116)
!143 = !DILocalVariable(name: "i", scope: !144, file: !109, line: 18, type: !11)
!144 = distinct !DILexicalBlock(scope: !134, file: !109, line: 18, column: 2)
!145 = !DILocation(line: 0, scope: !134)
!146 = !DILocation(line: 14, column: 23, scope: !134)
!147 = !DILocation(line: 14, column: 51, scope: !134)
!148 = !DILocation(line: 14, column: 73, scope: !134)
!149 = !DILocation(line: 14, column: 32, scope: !134)
!150 = !DILocation(line: 14, column: 31, scope: !134)
!151 = !DILocation(line: 15, column: 12, scope: !152)
!152 = distinct !DILexicalBlock(scope: !134, file: !109, line: 15, column: 6)
!153 = !DILocation(line: 17, column: 28, scope: !134)
!154 = !DILocation(line: 0, scope: !144)
!155 = !DILocation(line: 18, column: 30, scope: !156)
!156 = distinct !DILexicalBlock(scope: !144, file: !109, line: 18, column: 2)
!157 = !DILocation(line: 18, column: 2, scope: !144)
!158 = !DILocation(line: 20, column: 2, scope: !134)
!159 = !DILocation(line: 19, column: 11, scope: !156)
!160 = !DILocation(line: 19, column: 3, scope: !156)
!161 = !DILocation(line: 19, column: 9, scope: !156)
!162 = !DILocation(line: 18, column: 39, scope: !156)
!163 = distinct !{!163, !157, !164, !73, !74}
!164 = !DILocation(line: 19, column: 17, scope: !144)
!165 = !DILocation(line: 22, column: 1, scope: !134)
!166 = distinct !DISubprogram(name: "posix_memalign", scope: !109, file: !109, line: 24, type: !167, scopeLine: 25, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !171)
!167 = !DISubroutineType(types: !168)
!168 = !{!169, !170, !11, !11}
!169 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!170 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!171 = !{!172, !173, !174, !175}
!172 = !DILocalVariable(name: "result", arg: 1, scope: !166, file: !109, line: 24, type: !170)
!173 = !DILocalVariable(name: "alignment", arg: 2, scope: !166, file: !109, line: 24, type: !11)
!174 = !DILocalVariable(name: "size", arg: 3, scope: !166, file: !109, line: 24, type: !11)
!175 = !DILocalVariable(name: "start", scope: !166, file: !109, line: 26, type: !11)
!176 = !DILocation(line: 0, scope: !166)
!177 = !DILocation(line: 26, column: 52, scope: !166)
!178 = !DILocation(line: 26, column: 64, scope: !166)
!179 = !DILocation(line: 26, column: 40, scope: !166)
!180 = !DILocation(line: 26, column: 24, scope: !166)
!181 = !DILocation(line: 27, column: 11, scope: !166)
!182 = !DILocation(line: 27, column: 18, scope: !166)
!183 = !DILocation(line: 26, column: 70, scope: !166)
!184 = !DILocation(line: 27, column: 8, scope: !166)
!185 = !DILocation(line: 28, column: 28, scope: !166)
!186 = !DILocation(line: 28, column: 3, scope: !166)
!187 = !DILocation(line: 28, column: 34, scope: !166)
!188 = !DILocation(line: 29, column: 12, scope: !166)
!189 = !DILocation(line: 29, column: 10, scope: !166)
!190 = !DILocation(line: 30, column: 2, scope: !166)
!191 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 5, type: !192, scopeLine: 6, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !194)
!192 = !DISubroutineType(types: !193)
!193 = !{!169}
!194 = !{!195, !196, !197, !199, !202}
!195 = !DILocalVariable(name: "items", scope: !191, file: !3, line: 7, type: !15)
!196 = !DILocalVariable(name: "last", scope: !191, file: !3, line: 7, type: !15)
!197 = !DILocalVariable(name: "i", scope: !198, file: !3, line: 8, type: !17)
!198 = distinct !DILexicalBlock(scope: !191, file: !3, line: 8, column: 2)
!199 = !DILocalVariable(name: "old", scope: !200, file: !3, line: 9, type: !15)
!200 = distinct !DILexicalBlock(scope: !201, file: !3, line: 8, column: 31)
!201 = distinct !DILexicalBlock(scope: !198, file: !3, line: 8, column: 2)
!202 = !DILocalVariable(name: "i", scope: !203, file: !3, line: 15, type: !17)
!203 = distinct !DILexicalBlock(scope: !191, file: !3, line: 15, column: 2)
!204 = !DILocation(line: 0, scope: !191)
!205 = !DILocation(line: 0, scope: !198)
!206 = !DILocation(line: 8, column: 2, scope: !198)
!207 = !DILocation(line: 10, column: 11, scope: !200)
!208 = !DILocation(line: 0, scope: !203)
!209 = !DILocation(line: 15, column: 2, scope: !203)
!210 = !DILocation(line: 0, scope: !200)
!211 = !DILocation(line: 10, column: 19, scope: !200)
!212 = !DILocation(line: 10, column: 38, scope: !200)
!213 = !DILocation(line: 11, column: 10, scope: !200)
!214 = !DILocation(line: 12, column: 11, scope: !200)
!215 = !DILocation(line: 12, column: 9, scope: !200)
!216 = !DILocation(line: 13, column: 10, scope: !200)
!217 = !DILocation(line: 8, column: 27, scope: !201)
!218 = !DILocation(line: 8, column: 21, scope: !201)
!219 = distinct !{!219, !206, !220, !73, !74}
!220 = !DILocation(line: 14, column: 2, scope: !198)
!221 = !DILocation(line: 19, column: 2, scope: !191)
!222 = !DILocation(line: 20, column: 2, scope: !191)
!223 = !DILocation(line: 16, column: 17, scope: !224)
!224 = distinct !DILexicalBlock(scope: !225, file: !3, line: 15, column: 31)
!225 = distinct !DILexicalBlock(scope: !203, file: !3, line: 15, column: 2)
!226 = !DILocation(line: 16, column: 16, scope: !224)
!227 = !DILocation(line: 16, column: 3, scope: !224)
!228 = !DILocation(line: 17, column: 8, scope: !224)
!229 = !DILocation(line: 17, column: 3, scope: !224)
!230 = !DILocation(line: 15, column: 27, scope: !225)
!231 = !DILocation(line: 15, column: 21, scope: !225)
!232 = distinct !{!232, !209, !233, !73, !74}
!233 = !DILocation(line: 18, column: 2, scope: !203)
!234 = distinct !DISubprogram(name: "show", scope: !235, file: !235, line: 5, type: !236, scopeLine: 6, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !240)
!235 = !DIFile(filename: "../right/out.h", directory: ".")
!236 = !DISubroutineType(types: !237)
!237 = !{null, !238, !17}
!238 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !239, size: 64)
!239 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !117)
!240 = !{!241, !242}
!241 = !DILocalVariable(name: "label", arg: 1, scope: !234, file: !235, line: 5, type: !238)
!242 = !DILocalVariable(name: "v", arg: 2, scope: !234, file: !235, line: 5, type: !17)
!243 = !DILocation(line: 5, column: 30, scope: !234)
!244 = !DILocation(line: 5, column: 42, scope: !234)
!245 = !DILocation(line: 7, column: 2, scope: !234)
!246 = !DILocation(line: 7, column: 10, scope: !234)
!247 = !DILocation(line: 7, column: 9, scope: !234)
!248 = !DILocation(line: 8, column: 18, scope: !234)
!249 = !DILocation(line: 8, column: 12, scope: !234)
!250 = !DILocation(line: 8, column: 3, scope: !234)
!251 = distinct !{!251, !245, !252, !73, !74}
!252 = !DILocation(line: 8, column: 20, scope: !234)
!253 = !DILocation(line: 9, column: 2, scope: !234)
!254 = !DILocation(line: 10, column: 10, scope: !234)
!255 = !DILocation(line: 10, column: 2, scope: !234)
!256 = !DILocation(line: 11, column: 2, scope: !234)
!257 = !DILocation(line: 12, column: 1, scope: !234)
!258 = distinct !DISubprogram(name: "put_char", scope: !235, file: !235, line: 2, type: !259, scopeLine: 2, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !261)
!259 = !DISubroutineType(types: !260)
!260 = !{null, !17}
!261 = !{!262}
!262 = !DILocalVariable(name: "c", arg: 1, scope: !258, file: !235, line: 2, type: !17)
!263 = !DILocation(line: 2, column: 27, scope: !258)
!264 = !DILocation(line: 2, column: 67, scope: !258)
!265 = !DILocation(line: 2, column: 32, scope: !258)
!266 = !{i64 12119}
!267 = !DILocation(line: 2, column: 72, scope: !258)
!268 = distinct !DISubprogram(name: "put_dec", scope: !235, file: !235, line: 3, type: !259, scopeLine: 3, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !269)
!269 = !{!270}
!270 = !DILocalVariable(name: "v", arg: 1, scope: !268, file: !235, line: 3, type: !17)
!271 = !DILocation(line: 3, column: 26, scope: !268)
!272 = !DILocation(line: 3, column: 66, scope: !268)
!273 = !DILocation(line: 3, column: 31, scope: !268)
!274 = !{i64 12191}
!275 = !DILocation(line: 3, column: 71, scope: !268)
