; ModuleID = '../right/flexible.c'
source_filename = "../right/flexible.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.header = type { i64, %struct.header* }
%struct.ring = type { [4 x i64], i64 }

@free_list = local_unnamed_addr global %struct.header* null, align 8, !dbg !0
@arena_used = local_unnamed_addr global i64 0, align 8, !dbg !20
@arena = global [1024 x i64] zeroinitializer, align 8, !dbg !14
@.str = private unnamed_addr constant [4 x i8] c"sum\00", align 1

; Function Attrs: nofree noinline norecurse nosync nounwind
define i8* @malloc(i64 zeroext %0) local_unnamed_addr #0 !dbg !27 {
  call void @llvm.dbg.value(metadata i64 %0, metadata !32, metadata !DIExpression()), !dbg !42
  %2 = add i64 %0, 7, !dbg !43
  %3 = and i64 %2, -8, !dbg !44
  call void @llvm.dbg.value(metadata i64 %3, metadata !32, metadata !DIExpression()), !dbg !42
  call void @llvm.dbg.value(metadata %struct.header** @free_list, metadata !33, metadata !DIExpression()), !dbg !45
  %4 = load %struct.header*, %struct.header** @free_list, align 8, !dbg !46, !tbaa !47
  %5 = icmp eq %struct.header* %4, null, !dbg !51
  br i1 %5, label %26, label %6, !dbg !51

6:                                                ; preds = %1, %21
  %7 = phi i1 [ %25, %21 ], [ %5, %1 ]
  %8 = phi %struct.header* [ %24, %21 ], [ %4, %1 ]
  %9 = phi i8* [ %20, %21 ], [ undef, %1 ]
  %10 = phi %struct.header** [ %23, %21 ], [ @free_list, %1 ]
  call void @llvm.dbg.value(metadata %struct.header** %10, metadata !33, metadata !DIExpression()), !dbg !45
  call void @llvm.dbg.value(metadata %struct.header* %8, metadata !36, metadata !DIExpression()), !dbg !52
  %11 = getelementptr inbounds %struct.header, %struct.header* %8, i64 0, i32 0, !dbg !53
  %12 = load i64, i64* %11, align 8, !dbg !53, !tbaa !55
  %13 = icmp ult i64 %12, %3, !dbg !58
  br i1 %13, label %19, label %14, !dbg !59

14:                                               ; preds = %6
  %15 = getelementptr inbounds %struct.header, %struct.header* %8, i64 0, i32 1, !dbg !60
  %16 = load %struct.header*, %struct.header** %15, align 8, !dbg !60, !tbaa !62
  store %struct.header* %16, %struct.header** %10, align 8, !dbg !63, !tbaa !47
  %17 = getelementptr inbounds %struct.header, %struct.header* %8, i64 1, !dbg !64
  %18 = bitcast %struct.header* %17 to i8*, !dbg !65
  br label %19, !dbg !66

19:                                               ; preds = %6, %14
  %20 = phi i8* [ %18, %14 ], [ %9, %6 ]
  br i1 %13, label %21, label %26

21:                                               ; preds = %19
  %22 = load %struct.header*, %struct.header** %10, align 8, !dbg !67, !tbaa !47
  %23 = getelementptr inbounds %struct.header, %struct.header* %22, i64 0, i32 1, !dbg !68
  call void @llvm.dbg.value(metadata %struct.header** %23, metadata !33, metadata !DIExpression()), !dbg !45
  %24 = load %struct.header*, %struct.header** %23, align 8, !dbg !46, !tbaa !47
  %25 = icmp eq %struct.header* %24, null, !dbg !51
  br i1 %25, label %26, label %6, !dbg !51, !llvm.loop !69

26:                                               ; preds = %19, %21, %1
  %27 = phi i1 [ %5, %1 ], [ %7, %19 ], [ %25, %21 ], !dbg !51
  %28 = phi i8* [ undef, %1 ], [ %20, %21 ], [ %20, %19 ]
  br i1 %27, label %29, label %41

29:                                               ; preds = %26
  %30 = load i64, i64* @arena_used, align 8, !dbg !73, !tbaa !75
  %31 = add i64 %3, 16, !dbg !76
  %32 = add i64 %31, %30, !dbg !77
  %33 = icmp ugt i64 %32, 8192, !dbg !78
  br i1 %33, label %41, label %34, !dbg !79

34:                                               ; preds = %29
  %35 = lshr i64 %30, 3, !dbg !80
  %36 = getelementptr inbounds [1024 x i64], [1024 x i64]* @arena, i64 0, i64 %35, !dbg !81
  call void @llvm.dbg.value(metadata i64* %36, metadata !39, metadata !DIExpression()), !dbg !42
  call void @llvm.dbg.value(metadata i64* %36, metadata !41, metadata !DIExpression()), !dbg !42
  %37 = add i64 %3, 16, !dbg !82
  %38 = add i64 %37, %30, !dbg !83
  store i64 %38, i64* @arena_used, align 8, !dbg !83, !tbaa !75
  store i64 %3, i64* %36, align 8, !dbg !84, !tbaa !55
  %39 = getelementptr inbounds i64, i64* %36, i64 2, !dbg !85
  %40 = bitcast i64* %39 to i8*, !dbg !86
  br label %41

41:                                               ; preds = %29, %26, %34
  %42 = phi i8* [ %40, %34 ], [ %28, %26 ], [ null, %29 ], !dbg !42
  ret i8* %42, !dbg !87
}

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.start.p0i8(i64 immarg, i8* nocapture) #2

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.end.p0i8(i64 immarg, i8* nocapture) #2

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind willreturn
define void @free(i8* %0) local_unnamed_addr #3 !dbg !88 {
  call void @llvm.dbg.value(metadata i8* %0, metadata !92, metadata !DIExpression()), !dbg !94
  %2 = icmp eq i8* %0, null, !dbg !95
  br i1 %2, label %9, label %3, !dbg !97

3:                                                ; preds = %1
  %4 = ptrtoint i8* %0 to i64, !dbg !98
  %5 = add i64 %4, -16, !dbg !99
  %6 = inttoptr i64 %5 to %struct.header*, !dbg !100
  call void @llvm.dbg.value(metadata %struct.header* %6, metadata !93, metadata !DIExpression()), !dbg !94
  %7 = load %struct.header*, %struct.header** @free_list, align 8, !dbg !101, !tbaa !47
  %8 = getelementptr inbounds %struct.header, %struct.header* %6, i64 0, i32 1, !dbg !102
  store %struct.header* %7, %struct.header** %8, align 8, !dbg !103, !tbaa !62
  store %struct.header* %6, %struct.header** @free_list, align 8, !dbg !104, !tbaa !47
  br label %9

9:                                                ; preds = %1, %3
  ret void, !dbg !105
}

; Function Attrs: noinline nounwind
define signext i32 @main() local_unnamed_addr #4 !dbg !106 {
  %1 = alloca %struct.ring, align 8
  %2 = call i8* @malloc(i64 zeroext 40) #7, !dbg !144
  call void @llvm.dbg.value(metadata i8* %2, metadata !111, metadata !DIExpression()), !dbg !145
  %3 = call i8* @malloc(i64 zeroext 40) #7, !dbg !146
  call void @llvm.dbg.value(metadata i8* %3, metadata !120, metadata !DIExpression()), !dbg !145
  %4 = bitcast %struct.ring* %1 to i8*, !dbg !147
  call void @llvm.lifetime.start.p0i8(i64 40, i8* nonnull %4) #8, !dbg !147
  call void @llvm.dbg.declare(metadata %struct.ring* %1, metadata !129, metadata !DIExpression()), !dbg !148
  call void @llvm.dbg.value(metadata i64 4, metadata !137, metadata !DIExpression()), !dbg !145
  call void @llvm.dbg.value(metadata i64 0, metadata !138, metadata !DIExpression()), !dbg !145
  call void @llvm.dbg.value(metadata i64 0, metadata !139, metadata !DIExpression()), !dbg !149
  %5 = getelementptr inbounds i8, i8* %3, i64 8
  %6 = bitcast i8* %5 to [0 x i64]*
  %7 = getelementptr inbounds i8, i8* %2, i64 8
  %8 = bitcast i8* %7 to [1 x i64]*
  call void @llvm.dbg.value(metadata i64 0, metadata !139, metadata !DIExpression()), !dbg !149
  br label %15, !dbg !150

9:                                                ; preds = %15
  %10 = getelementptr inbounds %struct.ring, %struct.ring* %1, i64 0, i32 0, i64 4, !dbg !151
  call void @llvm.dbg.value(metadata i64* %10, metadata !141, metadata !DIExpression()), !dbg !145
  call void @llvm.dbg.value(metadata i64 0, metadata !142, metadata !DIExpression()), !dbg !152
  %11 = getelementptr inbounds i8, i8* %2, i64 8
  %12 = bitcast i8* %11 to [1 x i64]*
  %13 = getelementptr inbounds i8, i8* %3, i64 8
  %14 = bitcast i8* %13 to [0 x i64]*
  call void @llvm.dbg.value(metadata i64 0, metadata !142, metadata !DIExpression()), !dbg !152
  call void @llvm.dbg.value(metadata i64* %10, metadata !141, metadata !DIExpression()), !dbg !145
  call void @llvm.dbg.value(metadata i64 0, metadata !138, metadata !DIExpression()), !dbg !145
  br label %23, !dbg !153

15:                                               ; preds = %0, %15
  %16 = phi i64 [ 0, %0 ], [ %20, %15 ]
  call void @llvm.dbg.value(metadata i64 %16, metadata !139, metadata !DIExpression()), !dbg !149
  %17 = getelementptr inbounds %struct.ring, %struct.ring* %1, i64 0, i32 0, i64 %16, !dbg !154
  store i64 %16, i64* %17, align 8, !dbg !156, !tbaa !75
  %18 = getelementptr inbounds [0 x i64], [0 x i64]* %6, i64 0, i64 %16, !dbg !157
  store i64 %16, i64* %18, align 8, !dbg !158, !tbaa !75
  %19 = getelementptr inbounds [1 x i64], [1 x i64]* %8, i64 0, i64 %16, !dbg !159
  store i64 %16, i64* %19, align 8, !dbg !160, !tbaa !75
  %20 = add nuw nsw i64 %16, 1, !dbg !161
  call void @llvm.dbg.value(metadata i64 %20, metadata !139, metadata !DIExpression()), !dbg !149
  %21 = icmp eq i64 %20, 4, !dbg !162
  br i1 %21, label %9, label %15, !dbg !150, !llvm.loop !163

22:                                               ; preds = %23
  call fastcc void @show(i64 signext %35) #7, !dbg !165
  call void @free(i8* %2) #7, !dbg !166
  call void @free(i8* %3) #7, !dbg !167
  call void @llvm.lifetime.end.p0i8(i64 40, i8* nonnull %4) #8, !dbg !168
  ret i32 0, !dbg !169

23:                                               ; preds = %9, %23
  %24 = phi i64 [ 0, %9 ], [ %36, %23 ]
  %25 = phi i64* [ %10, %9 ], [ %31, %23 ]
  %26 = phi i64 [ 0, %9 ], [ %35, %23 ]
  call void @llvm.dbg.value(metadata i64 %24, metadata !142, metadata !DIExpression()), !dbg !152
  call void @llvm.dbg.value(metadata i64* %25, metadata !141, metadata !DIExpression()), !dbg !145
  call void @llvm.dbg.value(metadata i64 %26, metadata !138, metadata !DIExpression()), !dbg !145
  %27 = getelementptr inbounds [1 x i64], [1 x i64]* %12, i64 0, i64 %24, !dbg !170
  %28 = load i64, i64* %27, align 8, !dbg !170, !tbaa !75
  %29 = getelementptr inbounds [0 x i64], [0 x i64]* %14, i64 0, i64 %24, !dbg !172
  %30 = load i64, i64* %29, align 8, !dbg !172, !tbaa !75
  %31 = getelementptr inbounds i64, i64* %25, i64 -1, !dbg !173
  call void @llvm.dbg.value(metadata i64* %31, metadata !141, metadata !DIExpression()), !dbg !145
  %32 = load i64, i64* %31, align 8, !dbg !174, !tbaa !75
  %33 = add i64 %28, %26, !dbg !175
  %34 = add i64 %33, %30, !dbg !176
  %35 = add i64 %34, %32, !dbg !177
  call void @llvm.dbg.value(metadata i64 %35, metadata !138, metadata !DIExpression()), !dbg !145
  %36 = add nuw nsw i64 %24, 1, !dbg !178
  call void @llvm.dbg.value(metadata i64 %36, metadata !142, metadata !DIExpression()), !dbg !152
  %37 = icmp eq i64 %36, 4, !dbg !179
  br i1 %37, label %22, label %23, !dbg !153, !llvm.loop !180
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @show(i64 signext %0) unnamed_addr #5 !dbg !182 {
  %2 = alloca i8*, align 8
  %3 = alloca i64, align 8
  store i8* getelementptr inbounds ([4 x i8], [4 x i8]* @.str, i64 0, i64 0), i8** %2, align 8, !tbaa !47
  call void @llvm.dbg.declare(metadata i8** %2, metadata !190, metadata !DIExpression()), !dbg !192
  store i64 %0, i64* %3, align 8, !tbaa !75
  call void @llvm.dbg.declare(metadata i64* %3, metadata !191, metadata !DIExpression()), !dbg !193
  br label %4, !dbg !194

4:                                                ; preds = %8, %1
  %5 = load i8*, i8** %2, align 8, !dbg !195, !tbaa !47
  %6 = load i8, i8* %5, align 1, !dbg !196, !tbaa !197
  %7 = icmp ne i8 %6, 0, !dbg !194
  br i1 %7, label %8, label %13, !dbg !194

8:                                                ; preds = %4
  %9 = load i8*, i8** %2, align 8, !dbg !198, !tbaa !47
  %10 = getelementptr inbounds i8, i8* %9, i32 1, !dbg !198
  store i8* %10, i8** %2, align 8, !dbg !198, !tbaa !47
  %11 = load i8, i8* %9, align 1, !dbg !199, !tbaa !197
  %12 = sext i8 %11 to i64, !dbg !199
  call fastcc void @put_char(i64 signext %12) #7, !dbg !200
  br label %4, !dbg !194, !llvm.loop !201

13:                                               ; preds = %4
  call fastcc void @put_char(i64 signext 61) #7, !dbg !203
  %14 = load i64, i64* %3, align 8, !dbg !204, !tbaa !75
  call fastcc void @put_dec(i64 signext %14) #7, !dbg !205
  call fastcc void @put_char(i64 signext 10) #7, !dbg !206
  ret void, !dbg !207
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @put_char(i64 signext %0) unnamed_addr #5 !dbg !208 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8, !tbaa !75
  call void @llvm.dbg.declare(metadata i64* %2, metadata !212, metadata !DIExpression()), !dbg !213
  %3 = load i64, i64* %2, align 8, !dbg !214, !tbaa !75
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #8, !dbg !215, !srcloc !216
  ret void, !dbg !217
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @put_dec(i64 signext %0) unnamed_addr #5 !dbg !218 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8, !tbaa !75
  call void @llvm.dbg.declare(metadata i64* %2, metadata !220, metadata !DIExpression()), !dbg !221
  %3 = load i64, i64* %2, align 8, !dbg !222, !tbaa !75
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #8, !dbg !223, !srcloc !224
  ret void, !dbg !225
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.value(metadata, metadata, metadata) #6

attributes #0 = { nofree noinline norecurse nosync nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { mustprogress nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { argmemonly mustprogress nofree nosync nounwind willreturn }
attributes #3 = { mustprogress nofree noinline norecurse nosync nounwind willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #4 = { noinline nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #5 = { noinline nounwind optnone "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #6 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #7 = { nobuiltin "no-builtins" }
attributes #8 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!22, !23, !24, !25}
!llvm.ident = !{!26}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "free_list", scope: !2, file: !8, line: 9, type: !6, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !13, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "../right/flexible.c", directory: ".")
!4 = !{}
!5 = !{!6, !11}
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "header", file: !8, line: 2, size: 128, elements: !9)
!8 = !DIFile(filename: "../right/heap.h", directory: ".")
!9 = !{!10, !12}
!10 = !DIDerivedType(tag: DW_TAG_member, name: "size", scope: !7, file: !8, line: 3, baseType: !11, size: 64)
!11 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!12 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !7, file: !8, line: 4, baseType: !6, size: 64, offset: 64)
!13 = !{!14, !20, !0}
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(name: "arena", scope: !2, file: !8, line: 7, type: !16, isLocal: false, isDefinition: true)
!16 = !DICompositeType(tag: DW_TAG_array_type, baseType: !17, size: 65536, elements: !18)
!17 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!18 = !{!19}
!19 = !DISubrange(count: 1024)
!20 = !DIGlobalVariableExpression(var: !21, expr: !DIExpression())
!21 = distinct !DIGlobalVariable(name: "arena_used", scope: !2, file: !8, line: 8, type: !11, isLocal: false, isDefinition: true)
!22 = !{i32 7, !"Dwarf Version", i32 4}
!23 = !{i32 2, !"Debug Info Version", i32 3}
!24 = !{i32 1, !"wchar_size", i32 4}
!25 = !{i32 7, !"PIC Level", i32 1}
!26 = !{!"Debian clang version 13.0.1-11+b2"}
!27 = distinct !DISubprogram(name: "malloc", scope: !8, file: !8, line: 11, type: !28, scopeLine: 12, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !31)
!28 = !DISubroutineType(types: !29)
!29 = !{!30, !11}
!30 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!31 = !{!32, !33, !36, !39, !41}
!32 = !DILocalVariable(name: "size", arg: 1, scope: !27, file: !8, line: 11, type: !11)
!33 = !DILocalVariable(name: "link", scope: !34, file: !8, line: 14, type: !35)
!34 = distinct !DILexicalBlock(scope: !27, file: !8, line: 14, column: 2)
!35 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!36 = !DILocalVariable(name: "found", scope: !37, file: !8, line: 15, type: !6)
!37 = distinct !DILexicalBlock(scope: !38, file: !8, line: 14, column: 72)
!38 = distinct !DILexicalBlock(scope: !34, file: !8, line: 14, column: 2)
!39 = !DILocalVariable(name: "start", scope: !27, file: !8, line: 23, type: !40)
!40 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !17, size: 64)
!41 = !DILocalVariable(name: "fresh", scope: !27, file: !8, line: 24, type: !6)
!42 = !DILocation(line: 0, scope: !27)
!43 = !DILocation(line: 13, column: 15, scope: !27)
!44 = !DILocation(line: 13, column: 24, scope: !27)
!45 = !DILocation(line: 0, scope: !34)
!46 = !DILocation(line: 14, column: 42, scope: !38)
!47 = !{!48, !48, i64 0}
!48 = !{!"any pointer", !49, i64 0}
!49 = !{!"omnipotent char", !50, i64 0}
!50 = !{!"Simple C/C++ TBAA"}
!51 = !DILocation(line: 14, column: 2, scope: !34)
!52 = !DILocation(line: 0, scope: !37)
!53 = !DILocation(line: 16, column: 14, scope: !54)
!54 = distinct !DILexicalBlock(scope: !37, file: !8, line: 16, column: 7)
!55 = !{!56, !57, i64 0}
!56 = !{!"header", !57, i64 0, !48, i64 8}
!57 = !{!"long", !49, i64 0}
!58 = !DILocation(line: 16, column: 19, scope: !54)
!59 = !DILocation(line: 16, column: 7, scope: !37)
!60 = !DILocation(line: 17, column: 19, scope: !61)
!61 = distinct !DILexicalBlock(scope: !54, file: !8, line: 16, column: 28)
!62 = !{!56, !48, i64 8}
!63 = !DILocation(line: 17, column: 10, scope: !61)
!64 = !DILocation(line: 18, column: 17, scope: !61)
!65 = !DILocation(line: 18, column: 11, scope: !61)
!66 = !DILocation(line: 18, column: 4, scope: !61)
!67 = !DILocation(line: 14, column: 58, scope: !38)
!68 = !DILocation(line: 14, column: 66, scope: !38)
!69 = distinct !{!69, !51, !70, !71, !72}
!70 = !DILocation(line: 20, column: 2, scope: !34)
!71 = !{!"llvm.loop.mustprogress"}
!72 = !{!"llvm.loop.unroll.disable"}
!73 = !DILocation(line: 21, column: 6, scope: !74)
!74 = distinct !DILexicalBlock(scope: !27, file: !8, line: 21, column: 6)
!75 = !{!57, !57, i64 0}
!76 = !DILocation(line: 21, column: 17, scope: !74)
!77 = !DILocation(line: 21, column: 22, scope: !74)
!78 = !DILocation(line: 21, column: 29, scope: !74)
!79 = !DILocation(line: 21, column: 6, scope: !27)
!80 = !DILocation(line: 23, column: 34, scope: !27)
!81 = !DILocation(line: 23, column: 17, scope: !27)
!82 = !DILocation(line: 25, column: 19, scope: !27)
!83 = !DILocation(line: 25, column: 13, scope: !27)
!84 = !DILocation(line: 26, column: 14, scope: !27)
!85 = !DILocation(line: 27, column: 15, scope: !27)
!86 = !DILocation(line: 27, column: 9, scope: !27)
!87 = !DILocation(line: 28, column: 1, scope: !27)
!88 = distinct !DISubprogram(name: "free", scope: !8, file: !8, line: 30, type: !89, scopeLine: 31, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !91)
!89 = !DISubroutineType(types: !90)
!90 = !{null, !30}
!91 = !{!92, !93}
!92 = !DILocalVariable(name: "block", arg: 1, scope: !88, file: !8, line: 30, type: !30)
!93 = !DILocalVariable(name: "header", scope: !88, file: !8, line: 34, type: !6)
!94 = !DILocation(line: 0, scope: !88)
!95 = !DILocation(line: 32, column: 7, scope: !96)
!96 = distinct !DILexicalBlock(scope: !88, file: !8, line: 32, column: 6)
!97 = !DILocation(line: 32, column: 6, scope: !88)
!98 = !DILocation(line: 34, column: 45, scope: !88)
!99 = !DILocation(line: 34, column: 67, scope: !88)
!100 = !DILocation(line: 34, column: 26, scope: !88)
!101 = !DILocation(line: 35, column: 17, scope: !88)
!102 = !DILocation(line: 35, column: 10, scope: !88)
!103 = !DILocation(line: 35, column: 15, scope: !88)
!104 = !DILocation(line: 36, column: 12, scope: !88)
!105 = !DILocation(line: 37, column: 1, scope: !88)
!106 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 9, type: !107, scopeLine: 10, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !110)
!107 = !DISubroutineType(types: !108)
!108 = !{!109}
!109 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!110 = !{!111, !120, !129, !137, !138, !139, !141, !142}
!111 = !DILocalVariable(name: "a", scope: !106, file: !3, line: 11, type: !112)
!112 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !113, size: 64)
!113 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "old", file: !3, line: 5, size: 128, elements: !114)
!114 = !{!115, !116}
!115 = !DIDerivedType(tag: DW_TAG_member, name: "count", scope: !113, file: !3, line: 5, baseType: !17, size: 64)
!116 = !DIDerivedType(tag: DW_TAG_member, name: "items", scope: !113, file: !3, line: 5, baseType: !117, size: 64, offset: 64)
!117 = !DICompositeType(tag: DW_TAG_array_type, baseType: !17, size: 64, elements: !118)
!118 = !{!119}
!119 = !DISubrange(count: 1)
!120 = !DILocalVariable(name: "b", scope: !106, file: !3, line: 12, type: !121)
!121 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !122, size: 64)
!122 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "modern", file: !3, line: 6, size: 64, elements: !123)
!123 = !{!124, !125}
!124 = !DIDerivedType(tag: DW_TAG_member, name: "count", scope: !122, file: !3, line: 6, baseType: !17, size: 64)
!125 = !DIDerivedType(tag: DW_TAG_member, name: "items", scope: !122, file: !3, line: 6, baseType: !126, offset: 64)
!126 = !DICompositeType(tag: DW_TAG_array_type, baseType: !17, elements: !127)
!127 = !{!128}
!128 = !DISubrange(count: -1)
!129 = !DILocalVariable(name: "ring", scope: !106, file: !3, line: 13, type: !130)
!130 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "ring", file: !3, line: 7, size: 320, elements: !131)
!131 = !{!132, !136}
!132 = !DIDerivedType(tag: DW_TAG_member, name: "slots", scope: !130, file: !3, line: 7, baseType: !133, size: 256)
!133 = !DICompositeType(tag: DW_TAG_array_type, baseType: !17, size: 256, elements: !134)
!134 = !{!135}
!135 = !DISubrange(count: 4)
!136 = !DIDerivedType(tag: DW_TAG_member, name: "after", scope: !130, file: !3, line: 7, baseType: !17, size: 64, offset: 256)
!137 = !DILocalVariable(name: "n", scope: !106, file: !3, line: 14, type: !17)
!138 = !DILocalVariable(name: "sum", scope: !106, file: !3, line: 14, type: !17)
!139 = !DILocalVariable(name: "i", scope: !140, file: !3, line: 15, type: !17)
!140 = distinct !DILexicalBlock(scope: !106, file: !3, line: 15, column: 2)
!141 = !DILocalVariable(name: "end", scope: !106, file: !3, line: 17, type: !40)
!142 = !DILocalVariable(name: "i", scope: !143, file: !3, line: 18, type: !17)
!143 = distinct !DILexicalBlock(scope: !106, file: !3, line: 18, column: 2)
!144 = !DILocation(line: 11, column: 18, scope: !106)
!145 = !DILocation(line: 0, scope: !106)
!146 = !DILocation(line: 12, column: 21, scope: !106)
!147 = !DILocation(line: 13, column: 2, scope: !106)
!148 = !DILocation(line: 13, column: 14, scope: !106)
!149 = !DILocation(line: 0, scope: !140)
!150 = !DILocation(line: 15, column: 2, scope: !140)
!151 = !DILocation(line: 17, column: 15, scope: !106)
!152 = !DILocation(line: 0, scope: !143)
!153 = !DILocation(line: 18, column: 2, scope: !143)
!154 = !DILocation(line: 16, column: 31, scope: !155)
!155 = distinct !DILexicalBlock(scope: !140, file: !3, line: 15, column: 2)
!156 = !DILocation(line: 16, column: 45, scope: !155)
!157 = !DILocation(line: 16, column: 17, scope: !155)
!158 = !DILocation(line: 16, column: 29, scope: !155)
!159 = !DILocation(line: 16, column: 3, scope: !155)
!160 = !DILocation(line: 16, column: 15, scope: !155)
!161 = !DILocation(line: 15, column: 27, scope: !155)
!162 = !DILocation(line: 15, column: 21, scope: !155)
!163 = distinct !{!163, !150, !164, !71, !72}
!164 = !DILocation(line: 16, column: 47, scope: !140)
!165 = !DILocation(line: 20, column: 2, scope: !106)
!166 = !DILocation(line: 21, column: 2, scope: !106)
!167 = !DILocation(line: 22, column: 2, scope: !106)
!168 = !DILocation(line: 24, column: 1, scope: !106)
!169 = !DILocation(line: 23, column: 2, scope: !106)
!170 = !DILocation(line: 19, column: 10, scope: !171)
!171 = distinct !DILexicalBlock(scope: !143, file: !3, line: 18, column: 2)
!172 = !DILocation(line: 19, column: 24, scope: !171)
!173 = !DILocation(line: 19, column: 39, scope: !171)
!174 = !DILocation(line: 19, column: 38, scope: !171)
!175 = !DILocation(line: 19, column: 22, scope: !171)
!176 = !DILocation(line: 19, column: 36, scope: !171)
!177 = !DILocation(line: 19, column: 7, scope: !171)
!178 = !DILocation(line: 18, column: 27, scope: !171)
!179 = !DILocation(line: 18, column: 21, scope: !171)
!180 = distinct !{!180, !153, !181, !71, !72}
!181 = !DILocation(line: 19, column: 41, scope: !143)
!182 = distinct !DISubprogram(name: "show", scope: !183, file: !183, line: 5, type: !184, scopeLine: 6, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !189)
!183 = !DIFile(filename: "../right/out.h", directory: ".")
!184 = !DISubroutineType(types: !185)
!185 = !{null, !186, !17}
!186 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !187, size: 64)
!187 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !188)
!188 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!189 = !{!190, !191}
!190 = !DILocalVariable(name: "label", arg: 1, scope: !182, file: !183, line: 5, type: !186)
!191 = !DILocalVariable(name: "v", arg: 2, scope: !182, file: !183, line: 5, type: !17)
!192 = !DILocation(line: 5, column: 30, scope: !182)
!193 = !DILocation(line: 5, column: 42, scope: !182)
!194 = !DILocation(line: 7, column: 2, scope: !182)
!195 = !DILocation(line: 7, column: 10, scope: !182)
!196 = !DILocation(line: 7, column: 9, scope: !182)
!197 = !{!49, !49, i64 0}
!198 = !DILocation(line: 8, column: 18, scope: !182)
!199 = !DILocation(line: 8, column: 12, scope: !182)
!200 = !DILocation(line: 8, column: 3, scope: !182)
!201 = distinct !{!201, !194, !202, !71, !72}
!202 = !DILocation(line: 8, column: 20, scope: !182)
!203 = !DILocation(line: 9, column: 2, scope: !182)
!204 = !DILocation(line: 10, column: 10, scope: !182)
!205 = !DILocation(line: 10, column: 2, scope: !182)
!206 = !DILocation(line: 11, column: 2, scope: !182)
!207 = !DILocation(line: 12, column: 1, scope: !182)
!208 = distinct !DISubprogram(name: "put_char", scope: !183, file: !183, line: 2, type: !209, scopeLine: 2, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !211)
!209 = !DISubroutineType(types: !210)
!210 = !{null, !17}
!211 = !{!212}
!212 = !DILocalVariable(name: "c", arg: 1, scope: !208, file: !183, line: 2, type: !17)
!213 = !DILocation(line: 2, column: 27, scope: !208)
!214 = !DILocation(line: 2, column: 67, scope: !208)
!215 = !DILocation(line: 2, column: 32, scope: !208)
!216 = !{i64 12190}
!217 = !DILocation(line: 2, column: 72, scope: !208)
!218 = distinct !DISubprogram(name: "put_dec", scope: !183, file: !183, line: 3, type: !209, scopeLine: 3, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !219)
!219 = !{!220}
!220 = !DILocalVariable(name: "v", arg: 1, scope: !218, file: !183, line: 3, type: !17)
!221 = !DILocation(line: 3, column: 26, scope: !218)
!222 = !DILocation(line: 3, column: 66, scope: !218)
!223 = !DILocation(line: 3, column: 31, scope: !218)
!224 = !{i64 12262}
!225 = !DILocation(line: 3, column: 71, scope: !218)
