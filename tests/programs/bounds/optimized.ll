; ModuleID = 'indexes.c'
source_filename = "indexes.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.record = type { [8 x i8], i64, [4 x i16], [3 x [2 x i32]], [2 x i64] }
%struct.pair = type { i64, [8 x i8], [8 x i8] }
%union.either = type { [2 x i64] }
%struct.message = type { i64, [4 x i8] }
%struct.aligned_message = type { i64, [4 x i8], [20 x i8] }

@several = local_unnamed_addr global [3 x %struct.record] zeroinitializer, align 8, !dbg !0
@table = local_unnamed_addr global [2 x [3 x i32]] zeroinitializer, align 4, !dbg !68
@one = global %struct.record zeroinitializer, align 8, !dbg !25
@odd = local_unnamed_addr global [5 x i8] zeroinitializer, align 1, !dbg !63
@both = global %struct.pair zeroinitializer, align 8, !dbg !45
@pool = global [16 x i64] zeroinitializer, align 8, !dbg !58
@choice = global %union.either zeroinitializer, align 8, !dbg !52

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind willreturn writeonly
define void @first_member(%struct.record* nocapture %0, i64 signext %1) local_unnamed_addr #0 !dbg !79 {
  call void @llvm.dbg.value(metadata %struct.record* %0, metadata !84, metadata !DIExpression()), !dbg !86
  call void @llvm.dbg.value(metadata i64 %1, metadata !85, metadata !DIExpression()), !dbg !86
  %3 = getelementptr inbounds %struct.record, %struct.record* %0, i64 0, i32 0, i64 %1, !dbg !87
  store i8 97, i8* %3, align 1, !dbg !88, !tbaa !89
  ret void, !dbg !92
}

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind willreturn
define i64 @later_member(%struct.record* nocapture %0, i32 signext %1) local_unnamed_addr #2 !dbg !93 {
  call void @llvm.dbg.value(metadata %struct.record* %0, metadata !97, metadata !DIExpression()), !dbg !99
  call void @llvm.dbg.value(metadata i32 %1, metadata !98, metadata !DIExpression()), !dbg !99
  %3 = sext i32 %1 to i64, !dbg !100
  %4 = getelementptr inbounds %struct.record, %struct.record* %0, i64 0, i32 2, i64 %3, !dbg !100
  %5 = load i16, i16* %4, align 2, !dbg !101, !tbaa !102
  %6 = add i16 %5, 2, !dbg !101
  store i16 %6, i16* %4, align 2, !dbg !101, !tbaa !102
  %7 = getelementptr inbounds %struct.record, %struct.record* %0, i64 0, i32 1, !dbg !104
  %8 = load i64, i64* %7, align 8, !dbg !104, !tbaa !105
  ret i64 %8, !dbg !108
}

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind willreturn writeonly
define void @rows(%struct.record* nocapture %0, i64 signext %1, i64 signext %2) local_unnamed_addr #0 !dbg !109 {
  call void @llvm.dbg.value(metadata %struct.record* %0, metadata !113, metadata !DIExpression()), !dbg !116
  call void @llvm.dbg.value(metadata i64 %1, metadata !114, metadata !DIExpression()), !dbg !116
  call void @llvm.dbg.value(metadata i64 %2, metadata !115, metadata !DIExpression()), !dbg !116
  %4 = getelementptr inbounds %struct.record, %struct.record* %0, i64 0, i32 3, i64 %1, i64 %2, !dbg !117
  store i32 1, i32* %4, align 4, !dbg !118, !tbaa !119
  ret void, !dbg !121
}

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind readonly willreturn
define i64 @of_an_element(i64 signext %0, i64 signext %1) local_unnamed_addr #3 !dbg !122 {
  call void @llvm.dbg.value(metadata i64 %0, metadata !126, metadata !DIExpression()), !dbg !128
  call void @llvm.dbg.value(metadata i64 %1, metadata !127, metadata !DIExpression()), !dbg !128
  %3 = getelementptr inbounds [3 x %struct.record], [3 x %struct.record]* @several, i64 0, i64 %0, i32 2, i64 %1, !dbg !129
  %4 = load i16, i16* %3, align 2, !dbg !129, !tbaa !102
  %5 = sext i16 %4 to i64, !dbg !129
  ret i64 %5, !dbg !130
}

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind readonly willreturn
define signext i32 @rows_of_a_global(i64 signext %0, i64 signext %1) local_unnamed_addr #3 !dbg !131 {
  call void @llvm.dbg.value(metadata i64 %0, metadata !135, metadata !DIExpression()), !dbg !137
  call void @llvm.dbg.value(metadata i64 %1, metadata !136, metadata !DIExpression()), !dbg !137
  %3 = getelementptr inbounds [2 x [3 x i32]], [2 x [3 x i32]]* @table, i64 0, i64 %0, i64 %1, !dbg !138
  %4 = load i32, i32* %3, align 4, !dbg !138, !tbaa !119
  ret i32 %4, !dbg !139
}

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind willreturn writeonly
define void @before_more_bytes(%struct.pair* nocapture %0, i64 signext %1) local_unnamed_addr #0 !dbg !140 {
  call void @llvm.dbg.value(metadata %struct.pair* %0, metadata !145, metadata !DIExpression()), !dbg !147
  call void @llvm.dbg.value(metadata i64 %1, metadata !146, metadata !DIExpression()), !dbg !147
  %3 = getelementptr inbounds %struct.pair, %struct.pair* %0, i64 0, i32 1, i64 %1, !dbg !148
  store i8 1, i8* %3, align 1, !dbg !149, !tbaa !89
  ret void, !dbg !150
}

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind willreturn writeonly
define void @never_called(%struct.record* nocapture %0) local_unnamed_addr #0 !dbg !151 {
  call void @llvm.dbg.value(metadata %struct.record* %0, metadata !155, metadata !DIExpression()), !dbg !156
  %2 = getelementptr inbounds %struct.record, %struct.record* %0, i64 0, i32 2, i64 3, !dbg !157
  store i16 1, i16* %2, align 2, !dbg !158, !tbaa !102
  %3 = getelementptr inbounds %struct.record, %struct.record* %0, i64 0, i32 2, i64 4, !dbg !159
  store i16 2, i16* %3, align 8, !dbg !160, !tbaa !102
  %4 = getelementptr inbounds %struct.record, %struct.record* %0, i64 0, i32 2, i64 -1, !dbg !161
  store i16 3, i16* %4, align 2, !dbg !162, !tbaa !102
  store i16 4, i16* getelementptr (%struct.record, %struct.record* @one, i64 0, i32 2, i64 5), align 2, !dbg !163, !tbaa !102
  ret void, !dbg !164
}

; Function Attrs: nofree noinline nounwind
define i64 @whole_objects(i64 signext %0) local_unnamed_addr #4 !dbg !165 {
  %2 = alloca [3 x i8], align 1
  call void @llvm.dbg.value(metadata i64 %0, metadata !169, metadata !DIExpression()), !dbg !173
  %3 = getelementptr inbounds [3 x i8], [3 x i8]* %2, i64 0, i64 0, !dbg !174
  call void @llvm.lifetime.start.p0i8(i64 3, i8* nonnull %3) #8, !dbg !174
  call void @llvm.dbg.declare(metadata [3 x i8]* %2, metadata !170, metadata !DIExpression()), !dbg !175
  %4 = getelementptr inbounds [3 x i8], [3 x i8]* %2, i64 0, i64 %0, !dbg !176
  store volatile i8 1, i8* %4, align 1, !dbg !177, !tbaa !89
  %5 = getelementptr inbounds [5 x i8], [5 x i8]* @odd, i64 0, i64 %0, !dbg !178
  %6 = load i8, i8* %5, align 1, !dbg !178, !tbaa !89
  %7 = sext i8 %6 to i64, !dbg !178
  %8 = load volatile i8, i8* %4, align 1, !dbg !179, !tbaa !89
  %9 = sext i8 %8 to i64, !dbg !179
  %10 = add nsw i64 %9, %7, !dbg !180
  call void @llvm.lifetime.end.p0i8(i64 3, i8* nonnull %3) #8, !dbg !181
  ret i64 %10, !dbg !182
}

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.start.p0i8(i64 immarg, i8* nocapture) #5

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.end.p0i8(i64 immarg, i8* nocapture) #5

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind willreturn writeonly
define void @flexible(%struct.message* nocapture %0, %struct.aligned_message* nocapture %1, i64 signext %2) local_unnamed_addr #0 !dbg !183 {
  call void @llvm.dbg.value(metadata %struct.message* %0, metadata !187, metadata !DIExpression()), !dbg !190
  call void @llvm.dbg.value(metadata %struct.aligned_message* %1, metadata !188, metadata !DIExpression()), !dbg !190
  call void @llvm.dbg.value(metadata i64 %2, metadata !189, metadata !DIExpression()), !dbg !190
  %4 = getelementptr inbounds %struct.message, %struct.message* %0, i64 0, i32 1, i64 %2, !dbg !191
  store i8 1, i8* %4, align 1, !dbg !192, !tbaa !89
  %5 = getelementptr inbounds %struct.aligned_message, %struct.aligned_message* %1, i64 0, i32 1, i64 %2, !dbg !193
  store i8 2, i8* %5, align 1, !dbg !194, !tbaa !89
  ret void, !dbg !195
}

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind willreturn writeonly
define void @in_a_union(%union.either* nocapture %0, i64 signext %1) local_unnamed_addr #0 !dbg !196 {
  call void @llvm.dbg.value(metadata %union.either* %0, metadata !201, metadata !DIExpression()), !dbg !203
  call void @llvm.dbg.value(metadata i64 %1, metadata !202, metadata !DIExpression()), !dbg !203
  %3 = bitcast %union.either* %0 to [4 x i8]*, !dbg !204
  %4 = getelementptr inbounds [4 x i8], [4 x i8]* %3, i64 0, i64 %1, !dbg !205
  store i8 1, i8* %4, align 1, !dbg !206, !tbaa !89
  ret void, !dbg !207
}

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind readonly willreturn
define i64 @from_the_end(%struct.record* nocapture readonly %0, i64 signext %1) local_unnamed_addr #3 !dbg !208 {
  call void @llvm.dbg.value(metadata %struct.record* %0, metadata !212, metadata !DIExpression()), !dbg !216
  call void @llvm.dbg.value(metadata i64 %1, metadata !213, metadata !DIExpression()), !dbg !216
  %3 = getelementptr inbounds %struct.record, %struct.record* %0, i64 0, i32 2, i64 %1, !dbg !217
  call void @llvm.dbg.value(metadata i16* %3, metadata !214, metadata !DIExpression()), !dbg !216
  %4 = getelementptr inbounds i16, i16* %3, i64 -1, !dbg !218
  %5 = load i16, i16* %4, align 2, !dbg !218, !tbaa !102
  %6 = sext i16 %5 to i64, !dbg !218
  ret i64 %6, !dbg !219
}

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind willreturn writeonly
define void @as_bytes(%struct.record* nocapture %0, i64 signext %1) local_unnamed_addr #0 !dbg !220 {
  call void @llvm.dbg.value(metadata %struct.record* %0, metadata !222, metadata !DIExpression()), !dbg !224
  call void @llvm.dbg.value(metadata i64 %1, metadata !223, metadata !DIExpression()), !dbg !224
  %3 = getelementptr inbounds %struct.record, %struct.record* %0, i64 0, i32 0, i64 %1, !dbg !225
  store i8 0, i8* %3, align 1, !dbg !226, !tbaa !89
  ret void, !dbg !227
}

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind willreturn writeonly
define void @from_a_member_on(%struct.pair* nocapture %0, i64 signext %1) local_unnamed_addr #0 !dbg !228 {
  call void @llvm.dbg.value(metadata %struct.pair* %0, metadata !230, metadata !DIExpression()), !dbg !233
  call void @llvm.dbg.value(metadata i64 %1, metadata !231, metadata !DIExpression()), !dbg !233
  call void @llvm.dbg.value(metadata %struct.pair* %0, metadata !232, metadata !DIExpression(DW_OP_plus_uconst, 8, DW_OP_stack_value)), !dbg !233
  %3 = getelementptr inbounds %struct.pair, %struct.pair* %0, i64 0, i32 1, i64 %1, !dbg !234
  store i8 0, i8* %3, align 1, !dbg !235, !tbaa !89
  ret void, !dbg !236
}

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind readonly willreturn
define signext i32 @flat(i64 signext %0) local_unnamed_addr #3 !dbg !237 {
  call void @llvm.dbg.value(metadata i64 %0, metadata !241, metadata !DIExpression()), !dbg !243
  call void @llvm.dbg.value(metadata i32* undef, metadata !242, metadata !DIExpression()), !dbg !243
  %2 = getelementptr inbounds [2 x [3 x i32]], [2 x [3 x i32]]* @table, i64 0, i64 0, i64 %0, !dbg !244
  %3 = load i32, i32* %2, align 4, !dbg !244, !tbaa !119
  ret i32 %3, !dbg !245
}

; Function Attrs: nofree nounwind
define signext i32 @main() local_unnamed_addr #6 !dbg !246 {
  call void @first_member(%struct.record* nonnull @one, i64 signext 7) #9, !dbg !249
  %1 = call i64 @later_member(%struct.record* nonnull @one, i32 signext 3) #9, !dbg !250
  call void @rows(%struct.record* nonnull @one, i64 signext 2, i64 signext 1) #9, !dbg !251
  call void @before_more_bytes(%struct.pair* nonnull @both, i64 signext 7) #9, !dbg !252
  call void @flexible(%struct.message* bitcast ([16 x i64]* @pool to %struct.message*), %struct.aligned_message* bitcast ([16 x i64]* @pool to %struct.aligned_message*), i64 signext 40) #9, !dbg !253
  call void @in_a_union(%union.either* nonnull @choice, i64 signext 3) #9, !dbg !254
  call void @as_bytes(%struct.record* nonnull @one, i64 signext 20) #9, !dbg !255
  call void @from_a_member_on(%struct.pair* nonnull @both, i64 signext 15) #9, !dbg !256
  %2 = call i64 @of_an_element(i64 signext 2, i64 signext 3) #9, !dbg !257
  %3 = call signext i32 @rows_of_a_global(i64 signext 1, i64 signext 2) #9, !dbg !258
  %4 = zext i32 %3 to i64, !dbg !258
  %5 = add i64 %2, %4, !dbg !259
  %6 = call i64 @whole_objects(i64 signext 2) #9, !dbg !260
  %7 = add i64 %5, %6, !dbg !261
  %8 = call i64 @from_the_end(%struct.record* nonnull @one, i64 signext 4) #9, !dbg !262
  %9 = add i64 %7, %8, !dbg !263
  %10 = call signext i32 @flat(i64 signext 5) #9, !dbg !264
  %11 = trunc i64 %9 to i32, !dbg !257
  %12 = add i32 %10, -3, !dbg !257
  %13 = add i32 %12, %11, !dbg !257
  ret i32 %13, !dbg !265
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.value(metadata, metadata, metadata) #7

attributes #0 = { mustprogress nofree noinline norecurse nosync nounwind willreturn writeonly "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { mustprogress nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { mustprogress nofree noinline norecurse nosync nounwind willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #3 = { mustprogress nofree noinline norecurse nosync nounwind readonly willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #4 = { nofree noinline nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #5 = { argmemonly mustprogress nofree nosync nounwind willreturn }
attributes #6 = { nofree nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #7 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #8 = { nounwind }
attributes #9 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!74, !75, !76, !77}
!llvm.ident = !{!78}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "several", scope: !2, file: !3, line: 37, type: !72, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !24, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "indexes.c", directory: ".")
!4 = !{}
!5 = !{!6, !8, !10, !19}
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!9 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!10 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!11 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "message", file: !3, line: 15, size: 128, elements: !12)
!12 = !{!13, !15}
!13 = !DIDerivedType(tag: DW_TAG_member, name: "length", scope: !11, file: !3, line: 16, baseType: !14, size: 64)
!14 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!15 = !DIDerivedType(tag: DW_TAG_member, name: "text", scope: !11, file: !3, line: 17, baseType: !16, size: 32, offset: 64)
!16 = !DICompositeType(tag: DW_TAG_array_type, baseType: !7, size: 32, elements: !17)
!17 = !{!18}
!18 = !DISubrange(count: 4)
!19 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !20, size: 64)
!20 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "aligned_message", file: !3, line: 20, size: 256, align: 256, elements: !21)
!21 = !{!22, !23}
!22 = !DIDerivedType(tag: DW_TAG_member, name: "length", scope: !20, file: !3, line: 21, baseType: !14, size: 64)
!23 = !DIDerivedType(tag: DW_TAG_member, name: "text", scope: !20, file: !3, line: 22, baseType: !16, size: 32, offset: 64)
!24 = !{!25, !0, !45, !52, !58, !63, !68}
!25 = !DIGlobalVariableExpression(var: !26, expr: !DIExpression())
!26 = distinct !DIGlobalVariable(name: "one", scope: !2, file: !3, line: 36, type: !27, isLocal: false, isDefinition: true)
!27 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "record", file: !3, line: 7, size: 512, elements: !28)
!28 = !{!29, !33, !34, !37, !42}
!29 = !DIDerivedType(tag: DW_TAG_member, name: "name", scope: !27, file: !3, line: 8, baseType: !30, size: 64)
!30 = !DICompositeType(tag: DW_TAG_array_type, baseType: !7, size: 64, elements: !31)
!31 = !{!32}
!32 = !DISubrange(count: 8)
!33 = !DIDerivedType(tag: DW_TAG_member, name: "id", scope: !27, file: !3, line: 9, baseType: !14, size: 64, offset: 64)
!34 = !DIDerivedType(tag: DW_TAG_member, name: "marks", scope: !27, file: !3, line: 10, baseType: !35, size: 64, offset: 128)
!35 = !DICompositeType(tag: DW_TAG_array_type, baseType: !36, size: 64, elements: !17)
!36 = !DIBasicType(name: "short", size: 16, encoding: DW_ATE_signed)
!37 = !DIDerivedType(tag: DW_TAG_member, name: "grid", scope: !27, file: !3, line: 11, baseType: !38, size: 192, offset: 192)
!38 = !DICompositeType(tag: DW_TAG_array_type, baseType: !9, size: 192, elements: !39)
!39 = !{!40, !41}
!40 = !DISubrange(count: 3)
!41 = !DISubrange(count: 2)
!42 = !DIDerivedType(tag: DW_TAG_member, name: "tail", scope: !27, file: !3, line: 12, baseType: !43, size: 128, offset: 384)
!43 = !DICompositeType(tag: DW_TAG_array_type, baseType: !14, size: 128, elements: !44)
!44 = !{!41}
!45 = !DIGlobalVariableExpression(var: !46, expr: !DIExpression())
!46 = distinct !DIGlobalVariable(name: "both", scope: !2, file: !3, line: 38, type: !47, isLocal: false, isDefinition: true)
!47 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "pair", file: !3, line: 25, size: 192, elements: !48)
!48 = !{!49, !50, !51}
!49 = !DIDerivedType(tag: DW_TAG_member, name: "key", scope: !47, file: !3, line: 26, baseType: !14, size: 64)
!50 = !DIDerivedType(tag: DW_TAG_member, name: "left", scope: !47, file: !3, line: 27, baseType: !30, size: 64, offset: 64)
!51 = !DIDerivedType(tag: DW_TAG_member, name: "right", scope: !47, file: !3, line: 28, baseType: !30, size: 64, offset: 128)
!52 = !DIGlobalVariableExpression(var: !53, expr: !DIExpression())
!53 = distinct !DIGlobalVariable(name: "choice", scope: !2, file: !3, line: 39, type: !54, isLocal: false, isDefinition: true)
!54 = distinct !DICompositeType(tag: DW_TAG_union_type, name: "either", file: !3, line: 31, size: 128, elements: !55)
!55 = !{!56, !57}
!56 = !DIDerivedType(tag: DW_TAG_member, name: "bytes", scope: !54, file: !3, line: 32, baseType: !16, size: 32)
!57 = !DIDerivedType(tag: DW_TAG_member, name: "words", scope: !54, file: !3, line: 33, baseType: !43, size: 128)
!58 = !DIGlobalVariableExpression(var: !59, expr: !DIExpression())
!59 = distinct !DIGlobalVariable(name: "pool", scope: !2, file: !3, line: 40, type: !60, isLocal: false, isDefinition: true)
!60 = !DICompositeType(tag: DW_TAG_array_type, baseType: !14, size: 1024, elements: !61)
!61 = !{!62}
!62 = !DISubrange(count: 16)
!63 = !DIGlobalVariableExpression(var: !64, expr: !DIExpression())
!64 = distinct !DIGlobalVariable(name: "odd", scope: !2, file: !3, line: 41, type: !65, isLocal: false, isDefinition: true)
!65 = !DICompositeType(tag: DW_TAG_array_type, baseType: !7, size: 40, elements: !66)
!66 = !{!67}
!67 = !DISubrange(count: 5)
!68 = !DIGlobalVariableExpression(var: !69, expr: !DIExpression())
!69 = distinct !DIGlobalVariable(name: "table", scope: !2, file: !3, line: 42, type: !70, isLocal: false, isDefinition: true)
!70 = !DICompositeType(tag: DW_TAG_array_type, baseType: !9, size: 192, elements: !71)
!71 = !{!41, !40}
!72 = !DICompositeType(tag: DW_TAG_array_type, baseType: !27, size: 1536, elements: !73)
!73 = !{!40}
!74 = !{i32 7, !"Dwarf Version", i32 4}
!75 = !{i32 2, !"Debug Info Version", i32 3}
!76 = !{i32 1, !"wchar_size", i32 4}
!77 = !{i32 7, !"PIC Level", i32 1}
!78 = !{!"Debian clang version 13.0.1-11+b2"}
!79 = distinct !DISubprogram(name: "first_member", scope: !3, file: !3, line: 44, type: !80, scopeLine: 45, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !83)
!80 = !DISubroutineType(types: !81)
!81 = !{null, !82, !14}
!82 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !27, size: 64)
!83 = !{!84, !85}
!84 = !DILocalVariable(name: "record", arg: 1, scope: !79, file: !3, line: 44, type: !82)
!85 = !DILocalVariable(name: "i", arg: 2, scope: !79, file: !3, line: 44, type: !14)
!86 = !DILocation(line: 0, scope: !79)
!87 = !DILocation(line: 46, column: 5, scope: !79)
!88 = !DILocation(line: 46, column: 21, scope: !79)
!89 = !{!90, !90, i64 0}
!90 = !{!"omnipotent char", !91, i64 0}
!91 = !{!"Simple C/C++ TBAA"}
!92 = !DILocation(line: 47, column: 1, scope: !79)
!93 = distinct !DISubprogram(name: "later_member", scope: !3, file: !3, line: 49, type: !94, scopeLine: 50, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !96)
!94 = !DISubroutineType(types: !95)
!95 = !{!14, !82, !9}
!96 = !{!97, !98}
!97 = !DILocalVariable(name: "record", arg: 1, scope: !93, file: !3, line: 49, type: !82)
!98 = !DILocalVariable(name: "i", arg: 2, scope: !93, file: !3, line: 49, type: !9)
!99 = !DILocation(line: 0, scope: !93)
!100 = !DILocation(line: 51, column: 5, scope: !93)
!101 = !DILocation(line: 51, column: 22, scope: !93)
!102 = !{!103, !103, i64 0}
!103 = !{!"short", !90, i64 0}
!104 = !DILocation(line: 52, column: 20, scope: !93)
!105 = !{!106, !107, i64 8}
!106 = !{!"record", !90, i64 0, !107, i64 8, !90, i64 16, !90, i64 24, !90, i64 48}
!107 = !{!"long", !90, i64 0}
!108 = !DILocation(line: 52, column: 5, scope: !93)
!109 = distinct !DISubprogram(name: "rows", scope: !3, file: !3, line: 55, type: !110, scopeLine: 56, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !112)
!110 = !DISubroutineType(types: !111)
!111 = !{null, !82, !14, !14}
!112 = !{!113, !114, !115}
!113 = !DILocalVariable(name: "record", arg: 1, scope: !109, file: !3, line: 55, type: !82)
!114 = !DILocalVariable(name: "i", arg: 2, scope: !109, file: !3, line: 55, type: !14)
!115 = !DILocalVariable(name: "j", arg: 3, scope: !109, file: !3, line: 55, type: !14)
!116 = !DILocation(line: 0, scope: !109)
!117 = !DILocation(line: 57, column: 5, scope: !109)
!118 = !DILocation(line: 57, column: 24, scope: !109)
!119 = !{!120, !120, i64 0}
!120 = !{!"int", !90, i64 0}
!121 = !DILocation(line: 58, column: 1, scope: !109)
!122 = distinct !DISubprogram(name: "of_an_element", scope: !3, file: !3, line: 60, type: !123, scopeLine: 61, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !125)
!123 = !DISubroutineType(types: !124)
!124 = !{!14, !14, !14}
!125 = !{!126, !127}
!126 = !DILocalVariable(name: "i", arg: 1, scope: !122, file: !3, line: 60, type: !14)
!127 = !DILocalVariable(name: "j", arg: 2, scope: !122, file: !3, line: 60, type: !14)
!128 = !DILocation(line: 0, scope: !122)
!129 = !DILocation(line: 62, column: 12, scope: !122)
!130 = !DILocation(line: 62, column: 5, scope: !122)
!131 = distinct !DISubprogram(name: "rows_of_a_global", scope: !3, file: !3, line: 65, type: !132, scopeLine: 66, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !134)
!132 = !DISubroutineType(types: !133)
!133 = !{!9, !14, !14}
!134 = !{!135, !136}
!135 = !DILocalVariable(name: "i", arg: 1, scope: !131, file: !3, line: 65, type: !14)
!136 = !DILocalVariable(name: "j", arg: 2, scope: !131, file: !3, line: 65, type: !14)
!137 = !DILocation(line: 0, scope: !131)
!138 = !DILocation(line: 67, column: 12, scope: !131)
!139 = !DILocation(line: 67, column: 5, scope: !131)
!140 = distinct !DISubprogram(name: "before_more_bytes", scope: !3, file: !3, line: 70, type: !141, scopeLine: 71, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !144)
!141 = !DISubroutineType(types: !142)
!142 = !{null, !143, !14}
!143 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !47, size: 64)
!144 = !{!145, !146}
!145 = !DILocalVariable(name: "pair", arg: 1, scope: !140, file: !3, line: 70, type: !143)
!146 = !DILocalVariable(name: "i", arg: 2, scope: !140, file: !3, line: 70, type: !14)
!147 = !DILocation(line: 0, scope: !140)
!148 = !DILocation(line: 72, column: 5, scope: !140)
!149 = !DILocation(line: 72, column: 19, scope: !140)
!150 = !DILocation(line: 73, column: 1, scope: !140)
!151 = distinct !DISubprogram(name: "never_called", scope: !3, file: !3, line: 75, type: !152, scopeLine: 76, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !154)
!152 = !DISubroutineType(types: !153)
!153 = !{null, !82}
!154 = !{!155}
!155 = !DILocalVariable(name: "record", arg: 1, scope: !151, file: !3, line: 75, type: !82)
!156 = !DILocation(line: 0, scope: !151)
!157 = !DILocation(line: 77, column: 5, scope: !151)
!158 = !DILocation(line: 77, column: 22, scope: !151)
!159 = !DILocation(line: 78, column: 5, scope: !151)
!160 = !DILocation(line: 78, column: 22, scope: !151)
!161 = !DILocation(line: 79, column: 5, scope: !151)
!162 = !DILocation(line: 79, column: 23, scope: !151)
!163 = !DILocation(line: 80, column: 18, scope: !151)
!164 = !DILocation(line: 81, column: 1, scope: !151)
!165 = distinct !DISubprogram(name: "whole_objects", scope: !3, file: !3, line: 83, type: !166, scopeLine: 84, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !168)
!166 = !DISubroutineType(types: !167)
!167 = !{!14, !14}
!168 = !{!169, !170}
!169 = !DILocalVariable(name: "i", arg: 1, scope: !165, file: !3, line: 83, type: !14)
!170 = !DILocalVariable(name: "few", scope: !165, file: !3, line: 85, type: !171)
!171 = !DICompositeType(tag: DW_TAG_array_type, baseType: !172, size: 24, elements: !73)
!172 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !7)
!173 = !DILocation(line: 0, scope: !165)
!174 = !DILocation(line: 85, column: 5, scope: !165)
!175 = !DILocation(line: 85, column: 19, scope: !165)
!176 = !DILocation(line: 86, column: 5, scope: !165)
!177 = !DILocation(line: 86, column: 12, scope: !165)
!178 = !DILocation(line: 87, column: 12, scope: !165)
!179 = !DILocation(line: 87, column: 21, scope: !165)
!180 = !DILocation(line: 87, column: 19, scope: !165)
!181 = !DILocation(line: 88, column: 1, scope: !165)
!182 = !DILocation(line: 87, column: 5, scope: !165)
!183 = distinct !DISubprogram(name: "flexible", scope: !3, file: !3, line: 90, type: !184, scopeLine: 91, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !186)
!184 = !DISubroutineType(types: !185)
!185 = !{null, !10, !19, !14}
!186 = !{!187, !188, !189}
!187 = !DILocalVariable(name: "plain", arg: 1, scope: !183, file: !3, line: 90, type: !10)
!188 = !DILocalVariable(name: "aligned", arg: 2, scope: !183, file: !3, line: 90, type: !19)
!189 = !DILocalVariable(name: "i", arg: 3, scope: !183, file: !3, line: 90, type: !14)
!190 = !DILocation(line: 0, scope: !183)
!191 = !DILocation(line: 92, column: 5, scope: !183)
!192 = !DILocation(line: 92, column: 20, scope: !183)
!193 = !DILocation(line: 93, column: 5, scope: !183)
!194 = !DILocation(line: 93, column: 22, scope: !183)
!195 = !DILocation(line: 94, column: 1, scope: !183)
!196 = distinct !DISubprogram(name: "in_a_union", scope: !3, file: !3, line: 96, type: !197, scopeLine: 97, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !200)
!197 = !DISubroutineType(types: !198)
!198 = !{null, !199, !14}
!199 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !54, size: 64)
!200 = !{!201, !202}
!201 = !DILocalVariable(name: "either", arg: 1, scope: !196, file: !3, line: 96, type: !199)
!202 = !DILocalVariable(name: "i", arg: 2, scope: !196, file: !3, line: 96, type: !14)
!203 = !DILocation(line: 0, scope: !196)
!204 = !DILocation(line: 98, column: 13, scope: !196)
!205 = !DILocation(line: 98, column: 5, scope: !196)
!206 = !DILocation(line: 98, column: 22, scope: !196)
!207 = !DILocation(line: 99, column: 1, scope: !196)
!208 = distinct !DISubprogram(name: "from_the_end", scope: !3, file: !3, line: 101, type: !209, scopeLine: 102, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !211)
!209 = !DISubroutineType(types: !210)
!210 = !{!14, !82, !14}
!211 = !{!212, !213, !214}
!212 = !DILocalVariable(name: "record", arg: 1, scope: !208, file: !3, line: 101, type: !82)
!213 = !DILocalVariable(name: "count", arg: 2, scope: !208, file: !3, line: 101, type: !14)
!214 = !DILocalVariable(name: "end", scope: !208, file: !3, line: 103, type: !215)
!215 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !36, size: 64)
!216 = !DILocation(line: 0, scope: !208)
!217 = !DILocation(line: 103, column: 19, scope: !208)
!218 = !DILocation(line: 104, column: 12, scope: !208)
!219 = !DILocation(line: 104, column: 5, scope: !208)
!220 = distinct !DISubprogram(name: "as_bytes", scope: !3, file: !3, line: 107, type: !80, scopeLine: 108, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !221)
!221 = !{!222, !223}
!222 = !DILocalVariable(name: "record", arg: 1, scope: !220, file: !3, line: 107, type: !82)
!223 = !DILocalVariable(name: "i", arg: 2, scope: !220, file: !3, line: 107, type: !14)
!224 = !DILocation(line: 0, scope: !220)
!225 = !DILocation(line: 109, column: 5, scope: !220)
!226 = !DILocation(line: 109, column: 25, scope: !220)
!227 = !DILocation(line: 110, column: 1, scope: !220)
!228 = distinct !DISubprogram(name: "from_a_member_on", scope: !3, file: !3, line: 112, type: !141, scopeLine: 113, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !229)
!229 = !{!230, !231, !232}
!230 = !DILocalVariable(name: "pair", arg: 1, scope: !228, file: !3, line: 112, type: !143)
!231 = !DILocalVariable(name: "i", arg: 2, scope: !228, file: !3, line: 112, type: !14)
!232 = !DILocalVariable(name: "bytes", scope: !228, file: !3, line: 114, type: !6)
!233 = !DILocation(line: 0, scope: !228)
!234 = !DILocation(line: 115, column: 5, scope: !228)
!235 = !DILocation(line: 115, column: 14, scope: !228)
!236 = !DILocation(line: 116, column: 1, scope: !228)
!237 = distinct !DISubprogram(name: "flat", scope: !3, file: !3, line: 118, type: !238, scopeLine: 119, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !240)
!238 = !DISubroutineType(types: !239)
!239 = !{!9, !14}
!240 = !{!241, !242}
!241 = !DILocalVariable(name: "i", arg: 1, scope: !237, file: !3, line: 118, type: !14)
!242 = !DILocalVariable(name: "cells", scope: !237, file: !3, line: 120, type: !8)
!243 = !DILocation(line: 0, scope: !237)
!244 = !DILocation(line: 121, column: 12, scope: !237)
!245 = !DILocation(line: 121, column: 5, scope: !237)
!246 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 124, type: !247, scopeLine: 125, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !4)
!247 = !DISubroutineType(types: !248)
!248 = !{!9}
!249 = !DILocation(line: 126, column: 5, scope: !246)
!250 = !DILocation(line: 127, column: 5, scope: !246)
!251 = !DILocation(line: 128, column: 5, scope: !246)
!252 = !DILocation(line: 129, column: 5, scope: !246)
!253 = !DILocation(line: 130, column: 5, scope: !246)
!254 = !DILocation(line: 131, column: 5, scope: !246)
!255 = !DILocation(line: 132, column: 5, scope: !246)
!256 = !DILocation(line: 133, column: 5, scope: !246)
!257 = !DILocation(line: 134, column: 12, scope: !246)
!258 = !DILocation(line: 134, column: 34, scope: !246)
!259 = !DILocation(line: 134, column: 32, scope: !246)
!260 = !DILocation(line: 134, column: 59, scope: !246)
!261 = !DILocation(line: 134, column: 57, scope: !246)
!262 = !DILocation(line: 135, column: 12, scope: !246)
!263 = !DILocation(line: 134, column: 76, scope: !246)
!264 = !DILocation(line: 135, column: 36, scope: !246)
!265 = !DILocation(line: 134, column: 5, scope: !246)
