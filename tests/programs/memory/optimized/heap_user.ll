; ModuleID = '../right/heap_user.c'
source_filename = "../right/heap_user.c"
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

; Function Attrs: nofree noinline norecurse nosync nounwind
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

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind willreturn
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

; Function Attrs: nofree noinline nosync nounwind
define %struct.node* @insert(%struct.node* %0, i64 signext %1) local_unnamed_addr #3 !dbg !114 {
  call void @llvm.dbg.value(metadata %struct.node* %0, metadata !118, metadata !DIExpression()), !dbg !120
  call void @llvm.dbg.value(metadata i64 %1, metadata !119, metadata !DIExpression()), !dbg !120
  %3 = icmp eq %struct.node* %0, null, !dbg !121
  br i1 %3, label %4, label %12, !dbg !123

4:                                                ; preds = %2
  %5 = call i8* @malloc(i64 zeroext 24) #7, !dbg !124
  %6 = bitcast i8* %5 to %struct.node*, !dbg !124
  call void @llvm.dbg.value(metadata %struct.node* %6, metadata !118, metadata !DIExpression()), !dbg !120
  %7 = bitcast i8* %5 to i64*, !dbg !126
  store i64 %1, i64* %7, align 8, !dbg !127, !tbaa !128
  %8 = getelementptr inbounds i8, i8* %5, i64 16, !dbg !130
  %9 = bitcast i8* %8 to %struct.node**, !dbg !130
  store %struct.node* null, %struct.node** %9, align 8, !dbg !131, !tbaa !132
  %10 = getelementptr inbounds i8, i8* %5, i64 8, !dbg !133
  %11 = bitcast i8* %10 to %struct.node**, !dbg !133
  store %struct.node* null, %struct.node** %11, align 8, !dbg !134, !tbaa !135
  br label %24, !dbg !136

12:                                               ; preds = %2
  %13 = getelementptr inbounds %struct.node, %struct.node* %0, i64 0, i32 0, !dbg !137
  %14 = load i64, i64* %13, align 8, !dbg !137, !tbaa !128
  %15 = icmp sgt i64 %14, %1, !dbg !139
  br i1 %15, label %16, label %20, !dbg !140

16:                                               ; preds = %12
  %17 = getelementptr inbounds %struct.node, %struct.node* %0, i64 0, i32 1, !dbg !141
  %18 = load %struct.node*, %struct.node** %17, align 8, !dbg !141, !tbaa !135
  %19 = call %struct.node* @insert(%struct.node* %18, i64 signext %1) #7, !dbg !142
  store %struct.node* %19, %struct.node** %17, align 8, !dbg !143, !tbaa !135
  br label %24, !dbg !144

20:                                               ; preds = %12
  %21 = getelementptr inbounds %struct.node, %struct.node* %0, i64 0, i32 2, !dbg !145
  %22 = load %struct.node*, %struct.node** %21, align 8, !dbg !145, !tbaa !132
  %23 = call %struct.node* @insert(%struct.node* %22, i64 signext %1) #7, !dbg !146
  store %struct.node* %23, %struct.node** %21, align 8, !dbg !147, !tbaa !132
  br label %24

24:                                               ; preds = %16, %20, %4
  %25 = phi %struct.node* [ %0, %16 ], [ %0, %20 ], [ %6, %4 ]
  call void @llvm.dbg.value(metadata %struct.node* %25, metadata !118, metadata !DIExpression()), !dbg !120
  ret %struct.node* %25, !dbg !148
}

; Function Attrs: nofree noinline nosync nounwind
define i64 @destroy(%struct.node* %0) local_unnamed_addr #3 !dbg !149 {
  call void @llvm.dbg.value(metadata %struct.node* %0, metadata !153, metadata !DIExpression()), !dbg !155
  %2 = icmp eq %struct.node* %0, null, !dbg !156
  br i1 %2, label %15, label %3, !dbg !158

3:                                                ; preds = %1
  %4 = getelementptr inbounds %struct.node, %struct.node* %0, i64 0, i32 0, !dbg !159
  %5 = load i64, i64* %4, align 8, !dbg !159, !tbaa !128
  %6 = getelementptr inbounds %struct.node, %struct.node* %0, i64 0, i32 1, !dbg !160
  %7 = load %struct.node*, %struct.node** %6, align 8, !dbg !160, !tbaa !135
  %8 = call i64 @destroy(%struct.node* %7) #7, !dbg !161
  %9 = add nsw i64 %8, %5, !dbg !162
  %10 = getelementptr inbounds %struct.node, %struct.node* %0, i64 0, i32 2, !dbg !163
  %11 = load %struct.node*, %struct.node** %10, align 8, !dbg !163, !tbaa !132
  %12 = call i64 @destroy(%struct.node* %11) #7, !dbg !164
  %13 = add nsw i64 %9, %12, !dbg !165
  call void @llvm.dbg.value(metadata i64 %13, metadata !154, metadata !DIExpression()), !dbg !155
  %14 = bitcast %struct.node* %0 to i8*, !dbg !166
  call void @free(i8* nonnull %14) #7, !dbg !167
  br label %15

15:                                               ; preds = %1, %3
  %16 = phi i64 [ %13, %3 ], [ 0, %1 ], !dbg !155
  ret i64 %16, !dbg !168
}

; Function Attrs: noinline nounwind
define signext i32 @main() local_unnamed_addr #4 !dbg !169 {
  call void @llvm.dbg.value(metadata i64 0, metadata !174, metadata !DIExpression()), !dbg !184
  br label %1, !dbg !185

1:                                                ; preds = %0, %8
  %2 = phi i64 [ 0, %0 ], [ %10, %8 ]
  call void @llvm.dbg.value(metadata i64 %2, metadata !174, metadata !DIExpression()), !dbg !184
  call void @llvm.dbg.value(metadata i64 0, metadata !179, metadata !DIExpression()), !dbg !186
  call void @llvm.dbg.value(metadata %struct.node* null, metadata !176, metadata !DIExpression()), !dbg !187
  br label %12, !dbg !188

3:                                                ; preds = %8
  %4 = call %struct.node* @insert(%struct.node* null, i64 signext 1) #7, !dbg !189
  %5 = call %struct.node* @insert(%struct.node* %4, i64 signext 2) #7, !dbg !190
  store %struct.node* %5, %struct.node** @kept, align 8, !dbg !191, !tbaa !55
  call void @llvm.dbg.value(metadata i64 0, metadata !181, metadata !DIExpression()), !dbg !192
  call void @llvm.dbg.value(metadata %struct.header* undef, metadata !182, metadata !DIExpression()), !dbg !193
  %6 = load %struct.header*, %struct.header** @free_list, align 8, !dbg !193, !tbaa !55
  call void @llvm.dbg.value(metadata %struct.header* %6, metadata !182, metadata !DIExpression()), !dbg !193
  %7 = icmp eq %struct.header* %6, null, !dbg !194
  br i1 %7, label %20, label %22, !dbg !194

8:                                                ; preds = %12
  %9 = call i64 @destroy(%struct.node* %17) #7, !dbg !195
  call fastcc void @show(i8* getelementptr inbounds ([4 x i8], [4 x i8]* @.str, i64 0, i64 0), i64 signext %9) #7, !dbg !196
  %10 = add nuw nsw i64 %2, 1, !dbg !197
  call void @llvm.dbg.value(metadata i64 %10, metadata !174, metadata !DIExpression()), !dbg !184
  %11 = icmp eq i64 %10, 3, !dbg !198
  br i1 %11, label %3, label %1, !dbg !185, !llvm.loop !199

12:                                               ; preds = %1, %12
  %13 = phi i64 [ 0, %1 ], [ %18, %12 ]
  %14 = phi %struct.node* [ null, %1 ], [ %17, %12 ]
  call void @llvm.dbg.value(metadata i64 %13, metadata !179, metadata !DIExpression()), !dbg !186
  call void @llvm.dbg.value(metadata %struct.node* %14, metadata !176, metadata !DIExpression()), !dbg !187
  %15 = mul nuw nsw i64 %13, 7, !dbg !201
  %16 = urem i64 %15, 20, !dbg !203
  %17 = call %struct.node* @insert(%struct.node* %14, i64 signext %16) #7, !dbg !204
  call void @llvm.dbg.value(metadata %struct.node* %17, metadata !176, metadata !DIExpression()), !dbg !187
  %18 = add nuw nsw i64 %13, 1, !dbg !205
  call void @llvm.dbg.value(metadata i64 %18, metadata !179, metadata !DIExpression()), !dbg !186
  %19 = icmp eq i64 %18, 20, !dbg !206
  br i1 %19, label %8, label %12, !dbg !188, !llvm.loop !207

20:                                               ; preds = %22, %3
  %21 = phi i64 [ 0, %3 ], [ %27, %22 ], !dbg !192
  call fastcc void @show(i8* getelementptr inbounds ([6 x i8], [6 x i8]* @.str.1, i64 0, i64 0), i64 signext %21) #7, !dbg !209
  ret i32 0, !dbg !210

22:                                               ; preds = %3, %22
  %23 = phi %struct.header* [ %29, %22 ], [ %6, %3 ]
  %24 = phi i64 [ %27, %22 ], [ 0, %3 ]
  call void @llvm.dbg.value(metadata i64 %24, metadata !181, metadata !DIExpression()), !dbg !192
  %25 = getelementptr inbounds %struct.header, %struct.header* %23, i64 0, i32 0, !dbg !211
  %26 = load i64, i64* %25, align 8, !dbg !211, !tbaa !63
  %27 = add i64 %26, %24, !dbg !213
  call void @llvm.dbg.value(metadata i64 %27, metadata !181, metadata !DIExpression()), !dbg !192
  %28 = getelementptr inbounds %struct.header, %struct.header* %23, i64 0, i32 1, !dbg !214
  call void @llvm.dbg.value(metadata %struct.header* undef, metadata !182, metadata !DIExpression()), !dbg !193
  %29 = load %struct.header*, %struct.header** %28, align 8, !dbg !193, !tbaa !55
  call void @llvm.dbg.value(metadata %struct.header* %29, metadata !182, metadata !DIExpression()), !dbg !193
  %30 = icmp eq %struct.header* %29, null, !dbg !194
  br i1 %30, label %20, label %22, !dbg !194, !llvm.loop !215
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @show(i8* %0, i64 signext %1) unnamed_addr #5 !dbg !217 {
  %3 = alloca i8*, align 8
  %4 = alloca i64, align 8
  store i8* %0, i8** %3, align 8, !tbaa !55
  call void @llvm.dbg.declare(metadata i8** %3, metadata !225, metadata !DIExpression()), !dbg !227
  store i64 %1, i64* %4, align 8, !tbaa !83
  call void @llvm.dbg.declare(metadata i64* %4, metadata !226, metadata !DIExpression()), !dbg !228
  br label %5, !dbg !229

5:                                                ; preds = %9, %2
  %6 = load i8*, i8** %3, align 8, !dbg !230, !tbaa !55
  %7 = load i8, i8* %6, align 1, !dbg !231, !tbaa !232
  %8 = icmp ne i8 %7, 0, !dbg !229
  br i1 %8, label %9, label %14, !dbg !229

9:                                                ; preds = %5
  %10 = load i8*, i8** %3, align 8, !dbg !233, !tbaa !55
  %11 = getelementptr inbounds i8, i8* %10, i32 1, !dbg !233
  store i8* %11, i8** %3, align 8, !dbg !233, !tbaa !55
  %12 = load i8, i8* %10, align 1, !dbg !234, !tbaa !232
  %13 = sext i8 %12 to i64, !dbg !234
  call fastcc void @put_char(i64 signext %13) #7, !dbg !235
  br label %5, !dbg !229, !llvm.loop !236

14:                                               ; preds = %5
  call fastcc void @put_char(i64 signext 61) #7, !dbg !238
  %15 = load i64, i64* %4, align 8, !dbg !239, !tbaa !83
  call fastcc void @put_dec(i64 signext %15) #7, !dbg !240
  call fastcc void @put_char(i64 signext 10) #7, !dbg !241
  ret void, !dbg !242
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @put_char(i64 signext %0) unnamed_addr #5 !dbg !243 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8, !tbaa !83
  call void @llvm.dbg.declare(metadata i64* %2, metadata !247, metadata !DIExpression()), !dbg !248
  %3 = load i64, i64* %2, align 8, !dbg !249, !tbaa !83
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #8, !dbg !250, !srcloc !251
  ret void, !dbg !252
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @put_dec(i64 signext %0) unnamed_addr #5 !dbg !253 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8, !tbaa !83
  call void @llvm.dbg.declare(metadata i64* %2, metadata !255, metadata !DIExpression()), !dbg !256
  %3 = load i64, i64* %2, align 8, !dbg !257, !tbaa !83
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #8, !dbg !258, !srcloc !259
  ret void, !dbg !260
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.value(metadata, metadata, metadata) #6

attributes #0 = { nofree noinline norecurse nosync nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { mustprogress nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { mustprogress nofree noinline norecurse nosync nounwind willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #3 = { nofree noinline nosync nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #4 = { noinline nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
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
!3 = !DIFile(filename: "../right/heap_user.c", directory: ".")
!4 = !{}
!5 = !{!6, !11}
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "header", file: !8, line: 2, size: 128, elements: !9)
!8 = !DIFile(filename: "../right/heap.h", directory: ".")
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
!124 = !DILocation(line: 11, column: 10, scope: !125)
!125 = distinct !DILexicalBlock(scope: !122, file: !3, line: 10, column: 13)
!126 = !DILocation(line: 12, column: 9, scope: !125)
!127 = !DILocation(line: 12, column: 13, scope: !125)
!128 = !{!129, !65, i64 0}
!129 = !{!"node", !65, i64 0, !56, i64 8, !56, i64 16}
!130 = !DILocation(line: 13, column: 22, scope: !125)
!131 = !DILocation(line: 13, column: 28, scope: !125)
!132 = !{!129, !56, i64 16}
!133 = !DILocation(line: 13, column: 9, scope: !125)
!134 = !DILocation(line: 13, column: 14, scope: !125)
!135 = !{!129, !56, i64 8}
!136 = !DILocation(line: 14, column: 2, scope: !125)
!137 = !DILocation(line: 14, column: 25, scope: !138)
!138 = distinct !DILexicalBlock(scope: !122, file: !3, line: 14, column: 13)
!139 = !DILocation(line: 14, column: 17, scope: !138)
!140 = !DILocation(line: 14, column: 13, scope: !122)
!141 = !DILocation(line: 15, column: 29, scope: !138)
!142 = !DILocation(line: 15, column: 16, scope: !138)
!143 = !DILocation(line: 15, column: 14, scope: !138)
!144 = !DILocation(line: 15, column: 3, scope: !138)
!145 = !DILocation(line: 17, column: 30, scope: !138)
!146 = !DILocation(line: 17, column: 17, scope: !138)
!147 = !DILocation(line: 17, column: 15, scope: !138)
!148 = !DILocation(line: 18, column: 2, scope: !114)
!149 = distinct !DISubprogram(name: "destroy", scope: !3, file: !3, line: 21, type: !150, scopeLine: 22, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !152)
!150 = !DISubroutineType(types: !151)
!151 = !{!17, !24}
!152 = !{!153, !154}
!153 = !DILocalVariable(name: "tree", arg: 1, scope: !149, file: !3, line: 21, type: !24)
!154 = !DILocalVariable(name: "sum", scope: !149, file: !3, line: 25, type: !17)
!155 = !DILocation(line: 0, scope: !149)
!156 = !DILocation(line: 23, column: 7, scope: !157)
!157 = distinct !DILexicalBlock(scope: !149, file: !3, line: 23, column: 6)
!158 = !DILocation(line: 23, column: 6, scope: !149)
!159 = !DILocation(line: 25, column: 19, scope: !149)
!160 = !DILocation(line: 25, column: 39, scope: !149)
!161 = !DILocation(line: 25, column: 25, scope: !149)
!162 = !DILocation(line: 25, column: 23, scope: !149)
!163 = !DILocation(line: 25, column: 61, scope: !149)
!164 = !DILocation(line: 25, column: 47, scope: !149)
!165 = !DILocation(line: 25, column: 45, scope: !149)
!166 = !DILocation(line: 26, column: 7, scope: !149)
!167 = !DILocation(line: 26, column: 2, scope: !149)
!168 = !DILocation(line: 28, column: 1, scope: !149)
!169 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 30, type: !170, scopeLine: 31, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !173)
!170 = !DISubroutineType(types: !171)
!171 = !{!172}
!172 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!173 = !{!174, !176, !179, !181, !182}
!174 = !DILocalVariable(name: "round", scope: !175, file: !3, line: 32, type: !17)
!175 = distinct !DILexicalBlock(scope: !169, file: !3, line: 32, column: 2)
!176 = !DILocalVariable(name: "tree", scope: !177, file: !3, line: 33, type: !24)
!177 = distinct !DILexicalBlock(scope: !178, file: !3, line: 32, column: 43)
!178 = distinct !DILexicalBlock(scope: !175, file: !3, line: 32, column: 2)
!179 = !DILocalVariable(name: "i", scope: !180, file: !3, line: 34, type: !17)
!180 = distinct !DILexicalBlock(scope: !177, file: !3, line: 34, column: 3)
!181 = !DILocalVariable(name: "spare", scope: !169, file: !3, line: 39, type: !17)
!182 = !DILocalVariable(name: "h", scope: !183, file: !3, line: 40, type: !6)
!183 = distinct !DILexicalBlock(scope: !169, file: !3, line: 40, column: 2)
!184 = !DILocation(line: 0, scope: !175)
!185 = !DILocation(line: 32, column: 2, scope: !175)
!186 = !DILocation(line: 0, scope: !180)
!187 = !DILocation(line: 0, scope: !177)
!188 = !DILocation(line: 34, column: 3, scope: !180)
!189 = !DILocation(line: 38, column: 16, scope: !169)
!190 = !DILocation(line: 38, column: 9, scope: !169)
!191 = !DILocation(line: 38, column: 7, scope: !169)
!192 = !DILocation(line: 0, scope: !169)
!193 = !DILocation(line: 0, scope: !183)
!194 = !DILocation(line: 40, column: 2, scope: !183)
!195 = !DILocation(line: 36, column: 15, scope: !177)
!196 = !DILocation(line: 36, column: 3, scope: !177)
!197 = !DILocation(line: 32, column: 39, scope: !178)
!198 = !DILocation(line: 32, column: 29, scope: !178)
!199 = distinct !{!199, !185, !200, !79, !80}
!200 = !DILocation(line: 37, column: 2, scope: !175)
!201 = !DILocation(line: 35, column: 26, scope: !202)
!202 = distinct !DILexicalBlock(scope: !180, file: !3, line: 34, column: 3)
!203 = !DILocation(line: 35, column: 30, scope: !202)
!204 = !DILocation(line: 35, column: 11, scope: !202)
!205 = !DILocation(line: 34, column: 29, scope: !202)
!206 = !DILocation(line: 34, column: 22, scope: !202)
!207 = distinct !{!207, !188, !208, !79, !80}
!208 = !DILocation(line: 35, column: 34, scope: !180)
!209 = !DILocation(line: 42, column: 2, scope: !169)
!210 = !DILocation(line: 43, column: 2, scope: !169)
!211 = !DILocation(line: 41, column: 15, scope: !212)
!212 = distinct !DILexicalBlock(scope: !183, file: !3, line: 40, column: 2)
!213 = !DILocation(line: 41, column: 9, scope: !212)
!214 = !DILocation(line: 40, column: 47, scope: !212)
!215 = distinct !{!215, !194, !216, !79, !80}
!216 = !DILocation(line: 41, column: 15, scope: !183)
!217 = distinct !DISubprogram(name: "show", scope: !218, file: !218, line: 5, type: !219, scopeLine: 6, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !224)
!218 = !DIFile(filename: "../right/out.h", directory: ".")
!219 = !DISubroutineType(types: !220)
!220 = !{null, !221, !17}
!221 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !222, size: 64)
!222 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !223)
!223 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!224 = !{!225, !226}
!225 = !DILocalVariable(name: "label", arg: 1, scope: !217, file: !218, line: 5, type: !221)
!226 = !DILocalVariable(name: "v", arg: 2, scope: !217, file: !218, line: 5, type: !17)
!227 = !DILocation(line: 5, column: 30, scope: !217)
!228 = !DILocation(line: 5, column: 42, scope: !217)
!229 = !DILocation(line: 7, column: 2, scope: !217)
!230 = !DILocation(line: 7, column: 10, scope: !217)
!231 = !DILocation(line: 7, column: 9, scope: !217)
!232 = !{!57, !57, i64 0}
!233 = !DILocation(line: 8, column: 18, scope: !217)
!234 = !DILocation(line: 8, column: 12, scope: !217)
!235 = !DILocation(line: 8, column: 3, scope: !217)
!236 = distinct !{!236, !229, !237, !79, !80}
!237 = !DILocation(line: 8, column: 20, scope: !217)
!238 = !DILocation(line: 9, column: 2, scope: !217)
!239 = !DILocation(line: 10, column: 10, scope: !217)
!240 = !DILocation(line: 10, column: 2, scope: !217)
!241 = !DILocation(line: 11, column: 2, scope: !217)
!242 = !DILocation(line: 12, column: 1, scope: !217)
!243 = distinct !DISubprogram(name: "put_char", scope: !218, file: !218, line: 2, type: !244, scopeLine: 2, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !246)
!244 = !DISubroutineType(types: !245)
!245 = !{null, !17}
!246 = !{!247}
!247 = !DILocalVariable(name: "c", arg: 1, scope: !243, file: !218, line: 2, type: !17)
!248 = !DILocation(line: 2, column: 27, scope: !243)
!249 = !DILocation(line: 2, column: 67, scope: !243)
!250 = !DILocation(line: 2, column: 32, scope: !243)
!251 = !{i64 12579}
!252 = !DILocation(line: 2, column: 72, scope: !243)
!253 = distinct !DISubprogram(name: "put_dec", scope: !218, file: !218, line: 3, type: !244, scopeLine: 3, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !254)
!254 = !{!255}
!255 = !DILocalVariable(name: "v", arg: 1, scope: !253, file: !218, line: 3, type: !17)
!256 = !DILocation(line: 3, column: 26, scope: !253)
!257 = !DILocation(line: 3, column: 66, scope: !253)
!258 = !DILocation(line: 3, column: 31, scope: !253)
!259 = !{i64 12651}
!260 = !DILocation(line: 3, column: 71, scope: !253)
