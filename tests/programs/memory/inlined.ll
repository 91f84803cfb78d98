; ModuleID = 'right/heap_user.c'
source_filename = "right/heap_user.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.header = type { i64, %struct.header* }
%struct.node = type { i64, %struct.node*, %struct.node* }

@free_list = local_unnamed_addr global %struct.header* null, align 8, !dbg !0
@arena_used = local_unnamed_addr global i64 0, align 8, !dbg !20
@arena = global [1024 x i64] zeroinitializer, align 8, !dbg !14
@.str = private unnamed_addr constant [4 x i8] c"sum\00", align 1
@kept = local_unnamed_addr global %struct.node* null, align 8, !dbg !22
@.str.1 = private unnamed_addr constant [6 x i8] c"spare\00", align 1

; Function Attrs: nofree norecurse nosync nounwind
define i8* @malloc(i64 zeroext %0) local_unnamed_addr #0 !dbg !35 {
  call void @llvm.dbg.value(metadata i64 %0, metadata !40, metadata !DIExpression()), !dbg !50
  %2 = add i64 %0, 7, !dbg !51
  %3 = and i64 %2, -8, !dbg !52
  call void @llvm.dbg.value(metadata i64 %3, metadata !40, metadata !DIExpression()), !dbg !50
  call void @llvm.dbg.value(metadata %struct.header** @free_list, metadata !41, metadata !DIExpression()), !dbg !53
  %4 = load %struct.header*, %struct.header** @free_list, align 8, !dbg !54, !tbaa !55
  %5 = icmp eq %struct.header* %4, null, !dbg !59
  br i1 %5, label %26, label %6, !dbg !59

6:                                                ; preds = %1, %21
  %7 = phi i1 [ %25, %21 ], [ %5, %1 ]
  %8 = phi %struct.header* [ %24, %21 ], [ %4, %1 ]
  %9 = phi i8* [ %20, %21 ], [ undef, %1 ]
  %10 = phi %struct.header** [ %23, %21 ], [ @free_list, %1 ]
  call void @llvm.dbg.value(metadata %struct.header** %10, metadata !41, metadata !DIExpression()), !dbg !53
  call void @llvm.dbg.value(metadata %struct.header* %8, metadata !44, metadata !DIExpression()), !dbg !60
  %11 = getelementptr inbounds %struct.header, %struct.header* %8, i64 0, i32 0, !dbg !61
  %12 = load i64, i64* %11, align 8, !dbg !61, !tbaa !63
  %13 = icmp ult i64 %12, %3, !dbg !66
  br i1 %13, label %19, label %14, !dbg !67

14:                                               ; preds = %6
  %15 = getelementptr inbounds %struct.header, %struct.header* %8, i64 0, i32 1, !dbg !68
  %16 = load %struct.header*, %struct.header** %15, align 8, !dbg !68, !tbaa !70
  store %struct.header* %16, %struct.header** %10, align 8, !dbg !71, !tbaa !55
  %17 = getelementptr inbounds %struct.header, %struct.header* %8, i64 1, !dbg !72
  %18 = bitcast %struct.header* %17 to i8*, !dbg !73
  br label %19, !dbg !74

19:                                               ; preds = %6, %14
  %20 = phi i8* [ %18, %14 ], [ %9, %6 ]
  br i1 %13, label %21, label %26

21:                                               ; preds = %19
  %22 = load %struct.header*, %struct.header** %10, align 8, !dbg !75, !tbaa !55
  %23 = getelementptr inbounds %struct.header, %struct.header* %22, i64 0, i32 1, !dbg !76
  call void @llvm.dbg.value(metadata %struct.header** %23, metadata !41, metadata !DIExpression()), !dbg !53
  %24 = load %struct.header*, %struct.header** %23, align 8, !dbg !54, !tbaa !55
  %25 = icmp eq %struct.header* %24, null, !dbg !59
  br i1 %25, label %26, label %6, !dbg !59, !llvm.loop !77

26:                                               ; preds = %19, %21, %1
  %27 = phi i1 [ %5, %1 ], [ %7, %19 ], [ %25, %21 ], !dbg !59
  %28 = phi i8* [ undef, %1 ], [ %20, %21 ], [ %20, %19 ]
  br i1 %27, label %29, label %41

29:                                               ; preds = %26
  %30 = load i64, i64* @arena_used, align 8, !dbg !81, !tbaa !83
  %31 = add i64 %3, 16, !dbg !84
  %32 = add i64 %31, %30, !dbg !85
  %33 = icmp ugt i64 %32, 8192, !dbg !86
  br i1 %33, label %41, label %34, !dbg !87

34:                                               ; preds = %29
  %35 = lshr i64 %30, 3, !dbg !88
  %36 = getelementptr inbounds [1024 x i64], [1024 x i64]* @arena, i64 0, i64 %35, !dbg !89
  call void @llvm.dbg.value(metadata i64* %36, metadata !47, metadata !DIExpression()), !dbg !50
  call void @llvm.dbg.value(metadata i64* %36, metadata !49, metadata !DIExpression()), !dbg !50
  %37 = add i64 %3, 16, !dbg !90
  %38 = add i64 %37, %30, !dbg !91
  store i64 %38, i64* @arena_used, align 8, !dbg !91, !tbaa !83
  store i64 %3, i64* %36, align 8, !dbg !92, !tbaa !63
  %39 = getelementptr inbounds i64, i64* %36, i64 2, !dbg !93
  %40 = bitcast i64* %39 to i8*, !dbg !94
  br label %41

41:                                               ; preds = %29, %26, %34
  %42 = phi i8* [ %40, %34 ], [ %28, %26 ], [ null, %29 ], !dbg !50
  ret i8* %42, !dbg !95
}

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: mustprogress nofree norecurse nosync nounwind willreturn
define void @free(i8* %0) local_unnamed_addr #2 !dbg !96 {
  call void @llvm.dbg.value(metadata i8* %0, metadata !100, metadata !DIExpression()), !dbg !102
  %2 = icmp eq i8* %0, null, !dbg !103
  br i1 %2, label %9, label %3, !dbg !105

3:                                                ; preds = %1
  %4 = ptrtoint i8* %0 to i64, !dbg !106
  %5 = add i64 %4, -16, !dbg !107
  %6 = inttoptr i64 %5 to %struct.header*, !dbg !108
  call void @llvm.dbg.value(metadata %struct.header* %6, metadata !101, metadata !DIExpression()), !dbg !102
  %7 = load %struct.header*, %struct.header** @free_list, align 8, !dbg !109, !tbaa !55
  %8 = getelementptr inbounds %struct.header, %struct.header* %6, i64 0, i32 1, !dbg !110
  store %struct.header* %7, %struct.header** %8, align 8, !dbg !111, !tbaa !70
  store %struct.header* %6, %struct.header** @free_list, align 8, !dbg !112, !tbaa !55
  br label %9

9:                                                ; preds = %1, %3
  ret void, !dbg !113
}

; Function Attrs: nofree nosync nounwind
define %struct.node* @insert(%struct.node* %0, i64 signext %1) local_unnamed_addr #3 !dbg !114 {
  call void @llvm.dbg.value(metadata %struct.node* %0, metadata !118, metadata !DIExpression()), !dbg !120
  call void @llvm.dbg.value(metadata i64 %1, metadata !119, metadata !DIExpression()), !dbg !120
  %3 = icmp eq %struct.node* %0, null, !dbg !121
  br i1 %3, label %4, label %47, !dbg !123

4:                                                ; preds = %2
  call void @llvm.dbg.value(metadata i64 24, metadata !40, metadata !DIExpression()), !dbg !124
  call void @llvm.dbg.value(metadata i64 24, metadata !40, metadata !DIExpression()), !dbg !124
  call void @llvm.dbg.value(metadata %struct.header** @free_list, metadata !41, metadata !DIExpression()), !dbg !127
  %5 = load %struct.header*, %struct.header** @free_list, align 8, !dbg !128, !tbaa !55
  %6 = icmp eq %struct.header* %5, null, !dbg !129
  br i1 %6, label %27, label %7, !dbg !129

7:                                                ; preds = %4, %22
  %8 = phi i1 [ %26, %22 ], [ %6, %4 ]
  %9 = phi %struct.header* [ %25, %22 ], [ %5, %4 ]
  %10 = phi i8* [ %21, %22 ], [ undef, %4 ]
  %11 = phi %struct.header** [ %24, %22 ], [ @free_list, %4 ]
  call void @llvm.dbg.value(metadata %struct.header** %11, metadata !41, metadata !DIExpression()), !dbg !127
  call void @llvm.dbg.value(metadata %struct.header* %9, metadata !44, metadata !DIExpression()), !dbg !130
  %12 = getelementptr inbounds %struct.header, %struct.header* %9, i64 0, i32 0, !dbg !131
  %13 = load i64, i64* %12, align 8, !dbg !131, !tbaa !63
  %14 = icmp ult i64 %13, 24, !dbg !132
  br i1 %14, label %20, label %15, !dbg !133

15:                                               ; preds = %7
  %16 = getelementptr inbounds %struct.header, %struct.header* %9, i64 0, i32 1, !dbg !134
  %17 = load %struct.header*, %struct.header** %16, align 8, !dbg !134, !tbaa !70
  store %struct.header* %17, %struct.header** %11, align 8, !dbg !135, !tbaa !55
  %18 = getelementptr inbounds %struct.header, %struct.header* %9, i64 1, !dbg !136
  %19 = bitcast %struct.header* %18 to i8*, !dbg !137
  br label %20, !dbg !138

20:                                               ; preds = %15, %7
  %21 = phi i8* [ %19, %15 ], [ %10, %7 ]
  br i1 %14, label %22, label %27

22:                                               ; preds = %20
  %23 = load %struct.header*, %struct.header** %11, align 8, !dbg !139, !tbaa !55
  %24 = getelementptr inbounds %struct.header, %struct.header* %23, i64 0, i32 1, !dbg !140
  call void @llvm.dbg.value(metadata %struct.header** %24, metadata !41, metadata !DIExpression()), !dbg !127
  %25 = load %struct.header*, %struct.header** %24, align 8, !dbg !128, !tbaa !55
  %26 = icmp eq %struct.header* %25, null, !dbg !129
  br i1 %26, label %27, label %7, !dbg !129, !llvm.loop !141

27:                                               ; preds = %22, %20, %4
  %28 = phi i1 [ %6, %4 ], [ %8, %20 ], [ %26, %22 ], !dbg !129
  %29 = phi i8* [ undef, %4 ], [ %21, %20 ], [ %21, %22 ]
  br i1 %28, label %30, label %39

30:                                               ; preds = %27
  %31 = load i64, i64* @arena_used, align 8, !dbg !143, !tbaa !83
  %32 = add i64 %31, 40, !dbg !144
  %33 = icmp ugt i64 %32, 8192, !dbg !145
  br i1 %33, label %39, label %34, !dbg !146

34:                                               ; preds = %30
  %35 = lshr i64 %31, 3, !dbg !147
  %36 = getelementptr inbounds [1024 x i64], [1024 x i64]* @arena, i64 0, i64 %35, !dbg !148
  call void @llvm.dbg.value(metadata i64* %36, metadata !47, metadata !DIExpression()), !dbg !124
  call void @llvm.dbg.value(metadata i64* %36, metadata !49, metadata !DIExpression()), !dbg !124
  store i64 %32, i64* @arena_used, align 8, !dbg !149, !tbaa !83
  store i64 24, i64* %36, align 8, !dbg !150, !tbaa !63
  %37 = getelementptr inbounds i64, i64* %36, i64 2, !dbg !151
  %38 = bitcast i64* %37 to i8*, !dbg !152
  br label %39

39:                                               ; preds = %27, %30, %34
  %40 = phi i8* [ %38, %34 ], [ %29, %27 ], [ null, %30 ], !dbg !124
  %41 = bitcast i8* %40 to %struct.node*, !dbg !153
  call void @llvm.dbg.value(metadata %struct.node* %41, metadata !118, metadata !DIExpression()), !dbg !120
  %42 = bitcast i8* %40 to i64*, !dbg !154
  store i64 %1, i64* %42, align 8, !dbg !155, !tbaa !156
  %43 = getelementptr inbounds i8, i8* %40, i64 16, !dbg !158
  %44 = bitcast i8* %43 to %struct.node**, !dbg !158
  store %struct.node* null, %struct.node** %44, align 8, !dbg !159, !tbaa !160
  %45 = getelementptr inbounds i8, i8* %40, i64 8, !dbg !161
  %46 = bitcast i8* %45 to %struct.node**, !dbg !161
  store %struct.node* null, %struct.node** %46, align 8, !dbg !162, !tbaa !163
  br label %59, !dbg !164

47:                                               ; preds = %2
  %48 = getelementptr inbounds %struct.node, %struct.node* %0, i64 0, i32 0, !dbg !165
  %49 = load i64, i64* %48, align 8, !dbg !165, !tbaa !156
  %50 = icmp sgt i64 %49, %1, !dbg !167
  br i1 %50, label %51, label %55, !dbg !168

51:                                               ; preds = %47
  %52 = getelementptr inbounds %struct.node, %struct.node* %0, i64 0, i32 1, !dbg !169
  %53 = load %struct.node*, %struct.node** %52, align 8, !dbg !169, !tbaa !163
  %54 = call %struct.node* @insert(%struct.node* %53, i64 signext %1) #7, !dbg !170
  store %struct.node* %54, %struct.node** %52, align 8, !dbg !171, !tbaa !163
  br label %59, !dbg !172

55:                                               ; preds = %47
  %56 = getelementptr inbounds %struct.node, %struct.node* %0, i64 0, i32 2, !dbg !173
  %57 = load %struct.node*, %struct.node** %56, align 8, !dbg !173, !tbaa !160
  %58 = call %struct.node* @insert(%struct.node* %57, i64 signext %1) #7, !dbg !174
  store %struct.node* %58, %struct.node** %56, align 8, !dbg !175, !tbaa !160
  br label %59

59:                                               ; preds = %51, %55, %39
  %60 = phi %struct.node* [ %0, %51 ], [ %0, %55 ], [ %41, %39 ]
  call void @llvm.dbg.value(metadata %struct.node* %60, metadata !118, metadata !DIExpression()), !dbg !120
  ret %struct.node* %60, !dbg !176
}

; Function Attrs: nofree nosync nounwind
define i64 @destroy(%struct.node* %0) local_unnamed_addr #3 !dbg !177 {
  call void @llvm.dbg.value(metadata %struct.node* %0, metadata !181, metadata !DIExpression()), !dbg !183
  %2 = icmp eq %struct.node* %0, null, !dbg !184
  br i1 %2, label %19, label %3, !dbg !186

3:                                                ; preds = %1
  %4 = getelementptr inbounds %struct.node, %struct.node* %0, i64 0, i32 0, !dbg !187
  %5 = load i64, i64* %4, align 8, !dbg !187, !tbaa !156
  %6 = getelementptr inbounds %struct.node, %struct.node* %0, i64 0, i32 1, !dbg !188
  %7 = load %struct.node*, %struct.node** %6, align 8, !dbg !188, !tbaa !163
  %8 = call i64 @destroy(%struct.node* %7) #7, !dbg !189
  %9 = add nsw i64 %8, %5, !dbg !190
  %10 = getelementptr inbounds %struct.node, %struct.node* %0, i64 0, i32 2, !dbg !191
  %11 = load %struct.node*, %struct.node** %10, align 8, !dbg !191, !tbaa !160
  %12 = call i64 @destroy(%struct.node* %11) #7, !dbg !192
  %13 = add nsw i64 %9, %12, !dbg !193
  call void @llvm.dbg.value(metadata i64 %13, metadata !182, metadata !DIExpression()), !dbg !183
  %14 = ptrtoint %struct.node* %0 to i64, !dbg !194
  call void @llvm.dbg.value(metadata i64 %14, metadata !100, metadata !DIExpression()), !dbg !196
  %15 = add i64 %14, -16, !dbg !197
  %16 = inttoptr i64 %15 to %struct.header*, !dbg !198
  call void @llvm.dbg.value(metadata %struct.header* %16, metadata !101, metadata !DIExpression()), !dbg !196
  %17 = load %struct.header*, %struct.header** @free_list, align 8, !dbg !199, !tbaa !55
  %18 = getelementptr inbounds %struct.header, %struct.header* %16, i64 0, i32 1, !dbg !200
  store %struct.header* %17, %struct.header** %18, align 8, !dbg !201, !tbaa !70
  store %struct.header* %16, %struct.header** @free_list, align 8, !dbg !202, !tbaa !55
  br label %19

19:                                               ; preds = %1, %3
  %20 = phi i64 [ %13, %3 ], [ 0, %1 ], !dbg !183
  ret i64 %20, !dbg !203
}

; Function Attrs: nounwind
define signext i32 @main() local_unnamed_addr #4 !dbg !204 {
  call void @llvm.dbg.value(metadata i64 0, metadata !209, metadata !DIExpression()), !dbg !219
  br label %1, !dbg !220

1:                                                ; preds = %0, %47
  %2 = phi i64 [ 0, %0 ], [ %49, %47 ]
  call void @llvm.dbg.value(metadata i64 %2, metadata !209, metadata !DIExpression()), !dbg !219
  call void @llvm.dbg.value(metadata i64 0, metadata !214, metadata !DIExpression()), !dbg !221
  call void @llvm.dbg.value(metadata %struct.node* null, metadata !211, metadata !DIExpression()), !dbg !222
  br label %51, !dbg !223

3:                                                ; preds = %47
  call void @llvm.dbg.value(metadata %struct.node* null, metadata !118, metadata !DIExpression()), !dbg !224
  call void @llvm.dbg.value(metadata i64 1, metadata !119, metadata !DIExpression()), !dbg !224
  call void @llvm.dbg.value(metadata i64 24, metadata !40, metadata !DIExpression()), !dbg !226
  call void @llvm.dbg.value(metadata i64 24, metadata !40, metadata !DIExpression()), !dbg !226
  call void @llvm.dbg.value(metadata %struct.header** @free_list, metadata !41, metadata !DIExpression()), !dbg !228
  %4 = load %struct.header*, %struct.header** @free_list, align 8, !dbg !229, !tbaa !55
  %5 = icmp eq %struct.header* %4, null, !dbg !230
  br i1 %5, label %26, label %6, !dbg !230

6:                                                ; preds = %3, %21
  %7 = phi i1 [ %25, %21 ], [ %5, %3 ]
  %8 = phi %struct.header* [ %24, %21 ], [ %4, %3 ]
  %9 = phi i8* [ %20, %21 ], [ undef, %3 ]
  %10 = phi %struct.header** [ %23, %21 ], [ @free_list, %3 ]
  call void @llvm.dbg.value(metadata %struct.header** %10, metadata !41, metadata !DIExpression()), !dbg !228
  call void @llvm.dbg.value(metadata %struct.header* %8, metadata !44, metadata !DIExpression()), !dbg !231
  %11 = getelementptr inbounds %struct.header, %struct.header* %8, i64 0, i32 0, !dbg !232
  %12 = load i64, i64* %11, align 8, !dbg !232, !tbaa !63
  %13 = icmp ult i64 %12, 24, !dbg !233
  br i1 %13, label %19, label %14, !dbg !234

14:                                               ; preds = %6
  %15 = getelementptr inbounds %struct.header, %struct.header* %8, i64 0, i32 1, !dbg !235
  %16 = load %struct.header*, %struct.header** %15, align 8, !dbg !235, !tbaa !70
  store %struct.header* %16, %struct.header** %10, align 8, !dbg !236, !tbaa !55
  %17 = getelementptr inbounds %struct.header, %struct.header* %8, i64 1, !dbg !237
  %18 = bitcast %struct.header* %17 to i8*, !dbg !238
  br label %19, !dbg !239

19:                                               ; preds = %14, %6
  %20 = phi i8* [ %18, %14 ], [ %9, %6 ]
  br i1 %13, label %21, label %26

21:                                               ; preds = %19
  %22 = load %struct.header*, %struct.header** %10, align 8, !dbg !240, !tbaa !55
  %23 = getelementptr inbounds %struct.header, %struct.header* %22, i64 0, i32 1, !dbg !241
  call void @llvm.dbg.value(metadata %struct.header** %23, metadata !41, metadata !DIExpression()), !dbg !228
  %24 = load %struct.header*, %struct.header** %23, align 8, !dbg !229, !tbaa !55
  %25 = icmp eq %struct.header* %24, null, !dbg !230
  br i1 %25, label %26, label %6, !dbg !230, !llvm.loop !242

26:                                               ; preds = %21, %19, %3
  %27 = phi i1 [ %5, %3 ], [ %7, %19 ], [ %25, %21 ], !dbg !230
  %28 = phi i8* [ undef, %3 ], [ %20, %19 ], [ %20, %21 ]
  br i1 %27, label %29, label %36

29:                                               ; preds = %26
  %30 = load i64, i64* @arena_used, align 8, !dbg !244, !tbaa !83
  %31 = add i64 %30, 40, !dbg !245
  %32 = lshr i64 %30, 3, !dbg !246
  %33 = getelementptr inbounds [1024 x i64], [1024 x i64]* @arena, i64 0, i64 %32, !dbg !247
  call void @llvm.dbg.value(metadata i64* %33, metadata !47, metadata !DIExpression()), !dbg !226
  call void @llvm.dbg.value(metadata i64* %33, metadata !49, metadata !DIExpression()), !dbg !226
  store i64 %31, i64* @arena_used, align 8, !dbg !248, !tbaa !83
  store i64 24, i64* %33, align 8, !dbg !249, !tbaa !63
  %34 = getelementptr inbounds i64, i64* %33, i64 2, !dbg !250
  %35 = bitcast i64* %34 to i8*, !dbg !251
  br label %36

36:                                               ; preds = %26, %29
  %37 = phi i8* [ %35, %29 ], [ %28, %26 ], !dbg !226
  %38 = bitcast i8* %37 to %struct.node*, !dbg !252
  call void @llvm.dbg.value(metadata %struct.node* %38, metadata !118, metadata !DIExpression()), !dbg !224
  %39 = bitcast i8* %37 to i64*, !dbg !253
  store i64 1, i64* %39, align 8, !dbg !254, !tbaa !156
  %40 = getelementptr inbounds i8, i8* %37, i64 16, !dbg !255
  %41 = bitcast i8* %40 to %struct.node**, !dbg !255
  store %struct.node* null, %struct.node** %41, align 8, !dbg !256, !tbaa !160
  %42 = getelementptr inbounds i8, i8* %37, i64 8, !dbg !257
  %43 = bitcast i8* %42 to %struct.node**, !dbg !257
  store %struct.node* null, %struct.node** %43, align 8, !dbg !258, !tbaa !163
  call void @llvm.dbg.value(metadata %struct.node* %38, metadata !118, metadata !DIExpression()), !dbg !224
  %44 = call %struct.node* @insert(%struct.node* %38, i64 signext 2) #7, !dbg !259
  store %struct.node* %44, %struct.node** @kept, align 8, !dbg !260, !tbaa !55
  call void @llvm.dbg.value(metadata i64 0, metadata !216, metadata !DIExpression()), !dbg !261
  call void @llvm.dbg.value(metadata %struct.header* undef, metadata !217, metadata !DIExpression()), !dbg !262
  %45 = load %struct.header*, %struct.header** @free_list, align 8, !dbg !262, !tbaa !55
  call void @llvm.dbg.value(metadata %struct.header* %45, metadata !217, metadata !DIExpression()), !dbg !262
  %46 = icmp eq %struct.header* %45, null, !dbg !263
  br i1 %46, label %59, label %61, !dbg !263

47:                                               ; preds = %51
  %48 = call i64 @destroy(%struct.node* %56) #7, !dbg !264
  call fastcc void @show(i8* getelementptr inbounds ([4 x i8], [4 x i8]* @.str, i64 0, i64 0), i64 signext %48) #7, !dbg !265
  %49 = add nuw nsw i64 %2, 1, !dbg !266
  call void @llvm.dbg.value(metadata i64 %49, metadata !209, metadata !DIExpression()), !dbg !219
  %50 = icmp eq i64 %49, 3, !dbg !267
  br i1 %50, label %3, label %1, !dbg !220, !llvm.loop !268

51:                                               ; preds = %1, %51
  %52 = phi i64 [ 0, %1 ], [ %57, %51 ]
  %53 = phi %struct.node* [ null, %1 ], [ %56, %51 ]
  call void @llvm.dbg.value(metadata i64 %52, metadata !214, metadata !DIExpression()), !dbg !221
  call void @llvm.dbg.value(metadata %struct.node* %53, metadata !211, metadata !DIExpression()), !dbg !222
  %54 = mul nuw nsw i64 %52, 7, !dbg !270
  %55 = urem i64 %54, 20, !dbg !272
  %56 = call %struct.node* @insert(%struct.node* %53, i64 signext %55) #7, !dbg !273
  call void @llvm.dbg.value(metadata %struct.node* %56, metadata !211, metadata !DIExpression()), !dbg !222
  %57 = add nuw nsw i64 %52, 1, !dbg !274
  call void @llvm.dbg.value(metadata i64 %57, metadata !214, metadata !DIExpression()), !dbg !221
  %58 = icmp eq i64 %57, 20, !dbg !275
  br i1 %58, label %47, label %51, !dbg !223, !llvm.loop !276

59:                                               ; preds = %61, %36
  %60 = phi i64 [ 0, %36 ], [ %66, %61 ], !dbg !261
  call fastcc void @show(i8* getelementptr inbounds ([6 x i8], [6 x i8]* @.str.1, i64 0, i64 0), i64 signext %60) #7, !dbg !278
  ret i32 0, !dbg !279

61:                                               ; preds = %36, %61
  %62 = phi %struct.header* [ %68, %61 ], [ %45, %36 ]
  %63 = phi i64 [ %66, %61 ], [ 0, %36 ]
  call void @llvm.dbg.value(metadata i64 %63, metadata !216, metadata !DIExpression()), !dbg !261
  %64 = getelementptr inbounds %struct.header, %struct.header* %62, i64 0, i32 0, !dbg !280
  %65 = load i64, i64* %64, align 8, !dbg !280, !tbaa !63
  %66 = add i64 %65, %63, !dbg !282
  call void @llvm.dbg.value(metadata i64 %66, metadata !216, metadata !DIExpression()), !dbg !261
  %67 = getelementptr inbounds %struct.header, %struct.header* %62, i64 0, i32 1, !dbg !283
  call void @llvm.dbg.value(metadata %struct.header* undef, metadata !217, metadata !DIExpression()), !dbg !262
  %68 = load %struct.header*, %struct.header** %67, align 8, !dbg !262, !tbaa !55
  call void @llvm.dbg.value(metadata %struct.header* %68, metadata !217, metadata !DIExpression()), !dbg !262
  %69 = icmp eq %struct.header* %68, null, !dbg !263
  br i1 %69, label %59, label %61, !dbg !263, !llvm.loop !284
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @show(i8* %0, i64 signext %1) unnamed_addr #5 !dbg !286 {
  %3 = alloca i8*, align 8
  %4 = alloca i64, align 8
  store i8* %0, i8** %3, align 8, !tbaa !55
  call void @llvm.dbg.declare(metadata i8** %3, metadata !294, metadata !DIExpression()), !dbg !296
  store i64 %1, i64* %4, align 8, !tbaa !83
  call void @llvm.dbg.declare(metadata i64* %4, metadata !295, metadata !DIExpression()), !dbg !297
  br label %5, !dbg !298

5:                                                ; preds = %9, %2
  %6 = load i8*, i8** %3, align 8, !dbg !299, !tbaa !55
  %7 = load i8, i8* %6, align 1, !dbg !300, !tbaa !301
  %8 = icmp ne i8 %7, 0, !dbg !298
  br i1 %8, label %9, label %14, !dbg !298

9:                                                ; preds = %5
  %10 = load i8*, i8** %3, align 8, !dbg !302, !tbaa !55
  %11 = getelementptr inbounds i8, i8* %10, i32 1, !dbg !302
  store i8* %11, i8** %3, align 8, !dbg !302, !tbaa !55
  %12 = load i8, i8* %10, align 1, !dbg !303, !tbaa !301
  %13 = sext i8 %12 to i64, !dbg !303
  call fastcc void @put_char(i64 signext %13) #7, !dbg !304
  br label %5, !dbg !298, !llvm.loop !305

14:                                               ; preds = %5
  call fastcc void @put_char(i64 signext 61) #7, !dbg !307
  %15 = load i64, i64* %4, align 8, !dbg !308, !tbaa !83
  call fastcc void @put_dec(i64 signext %15) #7, !dbg !309
  call fastcc void @put_char(i64 signext 10) #7, !dbg !310
  ret void, !dbg !311
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @put_char(i64 signext %0) unnamed_addr #5 !dbg !312 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8, !tbaa !83
  call void @llvm.dbg.declare(metadata i64* %2, metadata !316, metadata !DIExpression()), !dbg !317
  %3 = load i64, i64* %2, align 8, !dbg !318, !tbaa !83
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #8, !dbg !319, !srcloc !320
  ret void, !dbg !321
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @put_dec(i64 signext %0) unnamed_addr #5 !dbg !322 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8, !tbaa !83
  call void @llvm.dbg.declare(metadata i64* %2, metadata !324, metadata !DIExpression()), !dbg !325
  %3 = load i64, i64* %2, align 8, !dbg !326, !tbaa !83
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #8, !dbg !327, !srcloc !328
  ret void, !dbg !329
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.value(metadata, metadata, metadata) #6

attributes #0 = { nofree norecurse nosync nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { mustprogress nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { mustprogress nofree norecurse nosync nounwind willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #3 = { nofree nosync nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #4 = { nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #5 = { noinline nounwind optnone "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #6 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #7 = { nobuiltin "no-builtins" }
attributes #8 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!30, !31, !32, !33}
!llvm.ident = !{!34}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "free_list", scope: !2, file: !8, line: 9, type: !6, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !13, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "right/heap_user.c", directory: ".")
!4 = !{}
!5 = !{!6, !11}
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "header", file: !8, line: 2, size: 128, elements: !9)
!8 = !DIFile(filename: "right/heap.h", directory: ".")
!9 = !{!10, !12}
!10 = !DIDerivedType(tag: DW_TAG_member, name: "size", scope: !7, file: !8, line: 3, baseType: !11, size: 64)
!11 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!12 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !7, file: !8, line: 4, baseType: !6, size: 64, offset: 64)
!13 = !{!14, !20, !0, !22}
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(name: "arena", scope: !2, file: !8, line: 7, type: !16, isLocal: false, isDefinition: true)
!16 = !DICompositeType(tag: DW_TAG_array_type, baseType: !17, size: 65536, elements: !18)
!17 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!18 = !{!19}
!19 = !DISubrange(count: 1024)
!20 = !DIGlobalVariableExpression(var: !21, expr: !DIExpression())
!21 = distinct !DIGlobalVariable(name: "arena_used", scope: !2, file: !8, line: 8, type: !11, isLocal: false, isDefinition: true)
!22 = !DIGlobalVariableExpression(var: !23, expr: !DIExpression())
!23 = distinct !DIGlobalVariable(name: "kept", scope: !2, file: !3, line: 6, type: !24, isLocal: false, isDefinition: true)
!24 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !25, size: 64)
!25 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "node", file: !3, line: 5, size: 192, elements: !26)
!26 = !{!27, !28, !29}
!27 = !DIDerivedType(tag: DW_TAG_member, name: "key", scope: !25, file: !3, line: 5, baseType: !17, size: 64)
!28 = !DIDerivedType(tag: DW_TAG_member, name: "left", scope: !25, file: !3, line: 5, baseType: !24, size: 64, offset: 64)
!29 = !DIDerivedType(tag: DW_TAG_member, name: "right", scope: !25, file: !3, line: 5, baseType: !24, size: 64, offset: 128)
!30 = !{i32 7, !"Dwarf Version", i32 4}
!31 = !{i32 2, !"Debug Info Version", i32 3}
!32 = !{i32 1, !"wchar_size", i32 4}
!33 = !{i32 7, !"PIC Level", i32 1}
!34 = !{!"Debian clang version 13.0.1-11+b2"}
!35 = distinct !DISubprogram(name: "malloc", scope: !8, file: !8, line: 11, type: !36, scopeLine: 12, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !39)
!36 = !DISubroutineType(types: !37)
!37 = !{!38, !11}
!38 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!39 = !{!40, !41, !44, !47, !49}
!40 = !DILocalVariable(name: "size", arg: 1, scope: !35, file: !8, line: 11, type: !11)
!41 = !DILocalVariable(name: "link", scope: !42, file: !8, line: 14, type: !43)
!42 = distinct !DILexicalBlock(scope: !35, file: !8, line: 14, column: 2)
!43 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!44 = !DILocalVariable(name: "found", scope: !45, file: !8, line: 15, type: !6)
!45 = distinct !DILexicalBlock(scope: !46, file: !8, line: 14, column: 72)
!46 = distinct !DILexicalBlock(scope: !42, file: !8, line: 14, column: 2)
!47 = !DILocalVariable(name: "start", scope: !35, file: !8, line: 23, type: !48)
!48 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !17, size: 64)
!49 = !DILocalVariable(name: "fresh", scope: !35, file: !8, line: 24, type: !6)
!50 = !DILocation(line: 0, scope: !35)
!51 = !DILocation(line: 13, column: 15, scope: !35)
!52 = !DILocation(line: 13, column: 24, scope: !35)
!53 = !DILocation(line: 0, scope: !42)
!54 = !DILocation(line: 14, column: 42, scope: !46)
!55 = !{!56, !56, i64 0}
!56 = !{!"any pointer", !57, i64 0}
!57 = !{!"omnipotent char", !58, i64 0}
!58 = !{!"Simple C/C++ TBAA"}
!59 = !DILocation(line: 14, column: 2, scope: !42)
!60 = !DILocation(line: 0, scope: !45)
!61 = !DILocation(line: 16, column: 14, scope: !62)
!62 = distinct !DILexicalBlock(scope: !45, file: !8, line: 16, column: 7)
!63 = !{!64, !65, i64 0}
!64 = !{!"header", !65, i64 0, !56, i64 8}
!65 = !{!"long", !57, i64 0}
!66 = !DILocation(line: 16, column: 19, scope: !62)
!67 = !DILocation(line: 16, column: 7, scope: !45)
!68 = !DILocation(line: 17, column: 19, scope: !69)
!69 = distinct !DILexicalBlock(scope: !62, file: !8, line: 16, column: 28)
!70 = !{!64, !56, i64 8}
!71 = !DILocation(line: 17, column: 10, scope: !69)
!72 = !DILocation(line: 18, column: 17, scope: !69)
!73 = !DILocation(line: 18, column: 11, scope: !69)
!74 = !DILocation(line: 18, column: 4, scope: !69)
!75 = !DILocation(line: 14, column: 58, scope: !46)
!76 = !DILocation(line: 14, column: 66, scope: !46)
!77 = distinct !{!77, !59, !78, !79, !80}
!78 = !DILocation(line: 20, column: 2, scope: !42)
!79 = !{!"llvm.loop.mustprogress"}
!80 = !{!"llvm.loop.unroll.disable"}
!81 = !DILocation(line: 21, column: 6, scope: !82)
!82 = distinct !DILexicalBlock(scope: !35, file: !8, line: 21, column: 6)
!83 = !{!65, !65, i64 0}
!84 = !DILocation(line: 21, column: 17, scope: !82)
!85 = !DILocation(line: 21, column: 22, scope: !82)
!86 = !DILocation(line: 21, column: 29, scope: !82)
!87 = !DILocation(line: 21, column: 6, scope: !35)
!88 = !DILocation(line: 23, column: 34, scope: !35)
!89 = !DILocation(line: 23, column: 17, scope: !35)
!90 = !DILocation(line: 25, column: 19, scope: !35)
!91 = !DILocation(line: 25, column: 13, scope: !35)
!92 = !DILocation(line: 26, column: 14, scope: !35)
!93 = !DILocation(line: 27, column: 15, scope: !35)
!94 = !DILocation(line: 27, column: 9, scope: !35)
!95 = !DILocation(line: 28, column: 1, scope: !35)
!96 = distinct !DISubprogram(name: "free", scope: !8, file: !8, line: 30, type: !97, scopeLine: 31, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !99)
!97 = !DISubroutineType(types: !98)
!98 = !{null, !38}
!99 = !{!100, !101}
!100 = !DILocalVariable(name: "block", arg: 1, scope: !96, file: !8, line: 30, type: !38)
!101 = !DILocalVariable(name: "header", scope: !96, file: !8, line: 34, type: !6)
!102 = !DILocation(line: 0, scope: !96)
!103 = !DILocation(line: 32, column: 7, scope: !104)
!104 = distinct !DILexicalBlock(scope: !96, file: !8, line: 32, column: 6)
!105 = !DILocation(line: 32, column: 6, scope: !96)
!106 = !DILocation(line: 34, column: 45, scope: !96)
!107 = !DILocation(line: 34, column: 67, scope: !96)
!108 = !DILocation(line: 34, column: 26, scope: !96)
!109 = !DILocation(line: 35, column: 17, scope: !96)
!110 = !DILocation(line: 35, column: 10, scope: !96)
!111 = !DILocation(line: 35, column: 15, scope: !96)
!112 = !DILocation(line: 36, column: 12, scope: !96)
!113 = !DILocation(line: 37, column: 1, scope: !96)
!114 = distinct !DISubprogram(name: "insert", scope: !3, file: !3, line: 8, type: !115, scopeLine: 9, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !117)
!115 = !DISubroutineType(types: !116)
!116 = !{!24, !24, !17}
!117 = !{!118, !119}
!118 = !DILocalVariable(name: "tree", arg: 1, scope: !114, file: !3, line: 8, type: !24)
!119 = !DILocalVariable(name: "key", arg: 2, scope: !114, file: !3, line: 8, type: !17)
!120 = !DILocation(line: 0, scope: !114)
!121 = !DILocation(line: 10, column: 7, scope: !122)
!122 = distinct !DILexicalBlock(scope: !114, file: !3, line: 10, column: 6)
!123 = !DILocation(line: 10, column: 6, scope: !114)
!124 = !DILocation(line: 0, scope: !35, inlinedAt: !125)
!125 = distinct !DILocation(line: 11, column: 10, scope: !126)
!126 = distinct !DILexicalBlock(scope: !122, file: !3, line: 10, column: 13)
!127 = !DILocation(line: 0, scope: !42, inlinedAt: !125)
!128 = !DILocation(line: 14, column: 42, scope: !46, inlinedAt: !125)
!129 = !DILocation(line: 14, column: 2, scope: !42, inlinedAt: !125)
!130 = !DILocation(line: 0, scope: !45, inlinedAt: !125)
!131 = !DILocation(line: 16, column: 14, scope: !62, inlinedAt: !125)
!132 = !DILocation(line: 16, column: 19, scope: !62, inlinedAt: !125)
!133 = !DILocation(line: 16, column: 7, scope: !45, inlinedAt: !125)
!134 = !DILocation(line: 17, column: 19, scope: !69, inlinedAt: !125)
!135 = !DILocation(line: 17, column: 10, scope: !69, inlinedAt: !125)
!136 = !DILocation(line: 18, column: 17, scope: !69, inlinedAt: !125)
!137 = !DILocation(line: 18, column: 11, scope: !69, inlinedAt: !125)
!138 = !DILocation(line: 18, column: 4, scope: !69, inlinedAt: !125)
!139 = !DILocation(line: 14, column: 58, scope: !46, inlinedAt: !125)
!140 = !DILocation(line: 14, column: 66, scope: !46, inlinedAt: !125)
!141 = distinct !{!141, !129, !142, !79, !80}
!142 = !DILocation(line: 20, column: 2, scope: !42, inlinedAt: !125)
!143 = !DILocation(line: 21, column: 6, scope: !82, inlinedAt: !125)
!144 = !DILocation(line: 21, column: 22, scope: !82, inlinedAt: !125)
!145 = !DILocation(line: 21, column: 29, scope: !82, inlinedAt: !125)
!146 = !DILocation(line: 21, column: 6, scope: !35, inlinedAt: !125)
!147 = !DILocation(line: 23, column: 34, scope: !35, inlinedAt: !125)
!148 = !DILocation(line: 23, column: 17, scope: !35, inlinedAt: !125)
!149 = !DILocation(line: 25, column: 13, scope: !35, inlinedAt: !125)
!150 = !DILocation(line: 26, column: 14, scope: !35, inlinedAt: !125)
!151 = !DILocation(line: 27, column: 15, scope: !35, inlinedAt: !125)
!152 = !DILocation(line: 27, column: 9, scope: !35, inlinedAt: !125)
!153 = !DILocation(line: 11, column: 10, scope: !126)
!154 = !DILocation(line: 12, column: 9, scope: !126)
!155 = !DILocation(line: 12, column: 13, scope: !126)
!156 = !{!157, !65, i64 0}
!157 = !{!"node", !65, i64 0, !56, i64 8, !56, i64 16}
!158 = !DILocation(line: 13, column: 22, scope: !126)
!159 = !DILocation(line: 13, column: 28, scope: !126)
!160 = !{!157, !56, i64 16}
!161 = !DILocation(line: 13, column: 9, scope: !126)
!162 = !DILocation(line: 13, column: 14, scope: !126)
!163 = !{!157, !56, i64 8}
!164 = !DILocation(line: 14, column: 2, scope: !126)
!165 = !DILocation(line: 14, column: 25, scope: !166)
!166 = distinct !DILexicalBlock(scope: !122, file: !3, line: 14, column: 13)
!167 = !DILocation(line: 14, column: 17, scope: !166)
!168 = !DILocation(line: 14, column: 13, scope: !122)
!169 = !DILocation(line: 15, column: 29, scope: !166)
!170 = !DILocation(line: 15, column: 16, scope: !166)
!171 = !DILocation(line: 15, column: 14, scope: !166)
!172 = !DILocation(line: 15, column: 3, scope: !166)
!173 = !DILocation(line: 17, column: 30, scope: !166)
!174 = !DILocation(line: 17, column: 17, scope: !166)
!175 = !DILocation(line: 17, column: 15, scope: !166)
!176 = !DILocation(line: 18, column: 2, scope: !114)
!177 = distinct !DISubprogram(name: "destroy", scope: !3, file: !3, line: 21, type: !178, scopeLine: 22, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !180)
!178 = !DISubroutineType(types: !179)
!179 = !{!17, !24}
!180 = !{!181, !182}
!181 = !DILocalVariable(name: "tree", arg: 1, scope: !177, file: !3, line: 21, type: !24)
!182 = !DILocalVariable(name: "sum", scope: !177, file: !3, line: 25, type: !17)
!183 = !DILocation(line: 0, scope: !177)
!184 = !DILocation(line: 23, column: 7, scope: !185)
!185 = distinct !DILexicalBlock(scope: !177, file: !3, line: 23, column: 6)
!186 = !DILocation(line: 23, column: 6, scope: !177)
!187 = !DILocation(line: 25, column: 19, scope: !177)
!188 = !DILocation(line: 25, column: 39, scope: !177)
!189 = !DILocation(line: 25, column: 25, scope: !177)
!190 = !DILocation(line: 25, column: 23, scope: !177)
!191 = !DILocation(line: 25, column: 61, scope: !177)
!192 = !DILocation(line: 25, column: 47, scope: !177)
!193 = !DILocation(line: 25, column: 45, scope: !177)
!194 = !DILocation(line: 34, column: 45, scope: !96, inlinedAt: !195)
!195 = distinct !DILocation(line: 26, column: 2, scope: !177)
!196 = !DILocation(line: 0, scope: !96, inlinedAt: !195)
!197 = !DILocation(line: 34, column: 67, scope: !96, inlinedAt: !195)
!198 = !DILocation(line: 34, column: 26, scope: !96, inlinedAt: !195)
!199 = !DILocation(line: 35, column: 17, scope: !96, inlinedAt: !195)
!200 = !DILocation(line: 35, column: 10, scope: !96, inlinedAt: !195)
!201 = !DILocation(line: 35, column: 15, scope: !96, inlinedAt: !195)
!202 = !DILocation(line: 36, column: 12, scope: !96, inlinedAt: !195)
!203 = !DILocation(line: 28, column: 1, scope: !177)
!204 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 30, type: !205, scopeLine: 31, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !208)
!205 = !DISubroutineType(types: !206)
!206 = !{!207}
!207 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!208 = !{!209, !211, !214, !216, !217}
!209 = !DILocalVariable(name: "round", scope: !210, file: !3, line: 32, type: !17)
!210 = distinct !DILexicalBlock(scope: !204, file: !3, line: 32, column: 2)
!211 = !DILocalVariable(name: "tree", scope: !212, file: !3, line: 33, type: !24)
!212 = distinct !DILexicalBlock(scope: !213, file: !3, line: 32, column: 43)
!213 = distinct !DILexicalBlock(scope: !210, file: !3, line: 32, column: 2)
!214 = !DILocalVariable(name: "i", scope: !215, file: !3, line: 34, type: !17)
!215 = distinct !DILexicalBlock(scope: !212, file: !3, line: 34, column: 3)
!216 = !DILocalVariable(name: "spare", scope: !204, file: !3, line: 39, type: !17)
!217 = !DILocalVariable(name: "h", scope: !218, file: !3, line: 40, type: !6)
!218 = distinct !DILexicalBlock(scope: !204, file: !3, line: 40, column: 2)
!219 = !DILocation(line: 0, scope: !210)
!220 = !DILocation(line: 32, column: 2, scope: !210)
!221 = !DILocation(line: 0, scope: !215)
!222 = !DILocation(line: 0, scope: !212)
!223 = !DILocation(line: 34, column: 3, scope: !215)
!224 = !DILocation(line: 0, scope: !114, inlinedAt: !225)
!225 = distinct !DILocation(line: 38, column: 16, scope: !204)
!226 = !DILocation(line: 0, scope: !35, inlinedAt: !227)
!227 = distinct !DILocation(line: 11, column: 10, scope: !126, inlinedAt: !225)
!228 = !DILocation(line: 0, scope: !42, inlinedAt: !227)
!229 = !DILocation(line: 14, column: 42, scope: !46, inlinedAt: !227)
!230 = !DILocation(line: 14, column: 2, scope: !42, inlinedAt: !227)
!231 = !DILocation(line: 0, scope: !45, inlinedAt: !227)
!232 = !DILocation(line: 16, column: 14, scope: !62, inlinedAt: !227)
!233 = !DILocation(line: 16, column: 19, scope: !62, inlinedAt: !227)
!234 = !DILocation(line: 16, column: 7, scope: !45, inlinedAt: !227)
!235 = !DILocation(line: 17, column: 19, scope: !69, inlinedAt: !227)
!236 = !DILocation(line: 17, column: 10, scope: !69, inlinedAt: !227)
!237 = !DILocation(line: 18, column: 17, scope: !69, inlinedAt: !227)
!238 = !DILocation(line: 18, column: 11, scope: !69, inlinedAt: !227)
!239 = !DILocation(line: 18, column: 4, scope: !69, inlinedAt: !227)
!240 = !DILocation(line: 14, column: 58, scope: !46, inlinedAt: !227)
!241 = !DILocation(line: 14, column: 66, scope: !46, inlinedAt: !227)
!242 = distinct !{!242, !230, !243, !79, !80}
!243 = !DILocation(line: 20, column: 2, scope: !42, inlinedAt: !227)
!244 = !DILocation(line: 21, column: 6, scope: !82, inlinedAt: !227)
!245 = !DILocation(line: 21, column: 22, scope: !82, inlinedAt: !227)
!246 = !DILocation(line: 23, column: 34, scope: !35, inlinedAt: !227)
!247 = !DILocation(line: 23, column: 17, scope: !35, inlinedAt: !227)
!248 = !DILocation(line: 25, column: 13, scope: !35, inlinedAt: !227)
!249 = !DILocation(line: 26, column: 14, scope: !35, inlinedAt: !227)
!250 = !DILocation(line: 27, column: 15, scope: !35, inlinedAt: !227)
!251 = !DILocation(line: 27, column: 9, scope: !35, inlinedAt: !227)
!252 = !DILocation(line: 11, column: 10, scope: !126, inlinedAt: !225)
!253 = !DILocation(line: 12, column: 9, scope: !126, inlinedAt: !225)
!254 = !DILocation(line: 12, column: 13, scope: !126, inlinedAt: !225)
!255 = !DILocation(line: 13, column: 22, scope: !126, inlinedAt: !225)
!256 = !DILocation(line: 13, column: 28, scope: !126, inlinedAt: !225)
!257 = !DILocation(line: 13, column: 9, scope: !126, inlinedAt: !225)
!258 = !DILocation(line: 13, column: 14, scope: !126, inlinedAt: !225)
!259 = !DILocation(line: 38, column: 9, scope: !204)
!260 = !DILocation(line: 38, column: 7, scope: !204)
!261 = !DILocation(line: 0, scope: !204)
!262 = !DILocation(line: 0, scope: !218)
!263 = !DILocation(line: 40, column: 2, scope: !218)
!264 = !DILocation(line: 36, column: 15, scope: !212)
!265 = !DILocation(line: 36, column: 3, scope: !212)
!266 = !DILocation(line: 32, column: 39, scope: !213)
!267 = !DILocation(line: 32, column: 29, scope: !213)
!268 = distinct !{!268, !220, !269, !79, !80}
!269 = !DILocation(line: 37, column: 2, scope: !210)
!270 = !DILocation(line: 35, column: 26, scope: !271)
!271 = distinct !DILexicalBlock(scope: !215, file: !3, line: 34, column: 3)
!272 = !DILocation(line: 35, column: 30, scope: !271)
!273 = !DILocation(line: 35, column: 11, scope: !271)
!274 = !DILocation(line: 34, column: 29, scope: !271)
!275 = !DILocation(line: 34, column: 22, scope: !271)
!276 = distinct !{!276, !223, !277, !79, !80}
!277 = !DILocation(line: 35, column: 34, scope: !215)
!278 = !DILocation(line: 42, column: 2, scope: !204)
!279 = !DILocation(line: 43, column: 2, scope: !204)
!280 = !DILocation(line: 41, column: 15, scope: !281)
!281 = distinct !DILexicalBlock(scope: !218, file: !3, line: 40, column: 2)
!282 = !DILocation(line: 41, column: 9, scope: !281)
!283 = !DILocation(line: 40, column: 47, scope: !281)
!284 = distinct !{!284, !263, !285, !79, !80}
!285 = !DILocation(line: 41, column: 15, scope: !218)
!286 = distinct !DISubprogram(name: "show", scope: !287, file: !287, line: 5, type: !288, scopeLine: 6, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !293)
!287 = !DIFile(filename: "right/out.h", directory: ".")
!288 = !DISubroutineType(types: !289)
!289 = !{null, !290, !17}
!290 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !291, size: 64)
!291 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !292)
!292 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!293 = !{!294, !295}
!294 = !DILocalVariable(name: "label", arg: 1, scope: !286, file: !287, line: 5, type: !290)
!295 = !DILocalVariable(name: "v", arg: 2, scope: !286, file: !287, line: 5, type: !17)
!296 = !DILocation(line: 5, column: 30, scope: !286)
!297 = !DILocation(line: 5, column: 42, scope: !286)
!298 = !DILocation(line: 7, column: 2, scope: !286)
!299 = !DILocation(line: 7, column: 10, scope: !286)
!300 = !DILocation(line: 7, column: 9, scope: !286)
!301 = !{!57, !57, i64 0}
!302 = !DILocation(line: 8, column: 18, scope: !286)
!303 = !DILocation(line: 8, column: 12, scope: !286)
!304 = !DILocation(line: 8, column: 3, scope: !286)
!305 = distinct !{!305, !298, !306, !79, !80}
!306 = !DILocation(line: 8, column: 20, scope: !286)
!307 = !DILocation(line: 9, column: 2, scope: !286)
!308 = !DILocation(line: 10, column: 10, scope: !286)
!309 = !DILocation(line: 10, column: 2, scope: !286)
!310 = !DILocation(line: 11, column: 2, scope: !286)
!311 = !DILocation(line: 12, column: 1, scope: !286)
!312 = distinct !DISubprogram(name: "put_char", scope: !287, file: !287, line: 2, type: !313, scopeLine: 2, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !315)
!313 = !DISubroutineType(types: !314)
!314 = !{null, !17}
!315 = !{!316}
!316 = !DILocalVariable(name: "c", arg: 1, scope: !312, file: !287, line: 2, type: !17)
!317 = !DILocation(line: 2, column: 27, scope: !312)
!318 = !DILocation(line: 2, column: 67, scope: !312)
!319 = !DILocation(line: 2, column: 32, scope: !312)
!320 = !{i64 12565}
!321 = !DILocation(line: 2, column: 72, scope: !312)
!322 = distinct !DISubprogram(name: "put_dec", scope: !287, file: !287, line: 3, type: !313, scopeLine: 3, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !323)
!323 = !{!324}
!324 = !DILocalVariable(name: "v", arg: 1, scope: !322, file: !287, line: 3, type: !17)
!325 = !DILocation(line: 3, column: 26, scope: !322)
!326 = !DILocation(line: 3, column: 66, scope: !322)
!327 = !DILocation(line: 3, column: 31, scope: !322)
!328 = !{i64 12637}
!329 = !DILocation(line: 3, column: 71, scope: !322)
