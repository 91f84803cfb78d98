; ModuleID = '../right/two_tasks.c'
source_filename = "../right/two_tasks.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.header = type { i64, %struct.header* }

@free_list = local_unnamed_addr global %struct.header* null, align 8, !dbg !0
@arena_used = local_unnamed_addr global i64 0, align 8, !dbg !20
@arena = global [1024 x i64] zeroinitializer, align 8, !dbg !15
@parked = local_unnamed_addr global i64 0, align 8, !dbg !22
@message = local_unnamed_addr global i64* null, align 8, !dbg !25
@.str = private unnamed_addr constant [6 x i8] c"reply\00", align 1

; Function Attrs: nofree noinline norecurse nosync nounwind
define i8* @malloc(i64 zeroext %0) local_unnamed_addr #0 !dbg !33 {
  call void @llvm.dbg.value(metadata i64 %0, metadata !38, metadata !DIExpression()), !dbg !47
  %2 = add i64 %0, 7, !dbg !48
  %3 = and i64 %2, -8, !dbg !49
  call void @llvm.dbg.value(metadata i64 %3, metadata !38, metadata !DIExpression()), !dbg !47
  call void @llvm.dbg.value(metadata %struct.header** @free_list, metadata !39, metadata !DIExpression()), !dbg !50
  %4 = load %struct.header*, %struct.header** @free_list, align 8, !dbg !51, !tbaa !52
  %5 = icmp eq %struct.header* %4, null, !dbg !56
  br i1 %5, label %26, label %6, !dbg !56

6:                                                ; preds = %1, %21
  %7 = phi i1 [ %25, %21 ], [ %5, %1 ]
  %8 = phi %struct.header* [ %24, %21 ], [ %4, %1 ]
  %9 = phi i8* [ %20, %21 ], [ undef, %1 ]
  %10 = phi %struct.header** [ %23, %21 ], [ @free_list, %1 ]
  call void @llvm.dbg.value(metadata %struct.header** %10, metadata !39, metadata !DIExpression()), !dbg !50
  call void @llvm.dbg.value(metadata %struct.header* %8, metadata !42, metadata !DIExpression()), !dbg !57
  %11 = getelementptr inbounds %struct.header, %struct.header* %8, i64 0, i32 0, !dbg !58
  %12 = load i64, i64* %11, align 8, !dbg !58, !tbaa !60
  %13 = icmp ult i64 %12, %3, !dbg !63
  br i1 %13, label %19, label %14, !dbg !64

14:                                               ; preds = %6
  %15 = getelementptr inbounds %struct.header, %struct.header* %8, i64 0, i32 1, !dbg !65
  %16 = load %struct.header*, %struct.header** %15, align 8, !dbg !65, !tbaa !67
  store %struct.header* %16, %struct.header** %10, align 8, !dbg !68, !tbaa !52
  %17 = getelementptr inbounds %struct.header, %struct.header* %8, i64 1, !dbg !69
  %18 = bitcast %struct.header* %17 to i8*, !dbg !70
  br label %19, !dbg !71

19:                                               ; preds = %6, %14
  %20 = phi i8* [ %18, %14 ], [ %9, %6 ]
  br i1 %13, label %21, label %26

21:                                               ; preds = %19
  %22 = load %struct.header*, %struct.header** %10, align 8, !dbg !72, !tbaa !52
  %23 = getelementptr inbounds %struct.header, %struct.header* %22, i64 0, i32 1, !dbg !73
  call void @llvm.dbg.value(metadata %struct.header** %23, metadata !39, metadata !DIExpression()), !dbg !50
  %24 = load %struct.header*, %struct.header** %23, align 8, !dbg !51, !tbaa !52
  %25 = icmp eq %struct.header* %24, null, !dbg !56
  br i1 %25, label %26, label %6, !dbg !56, !llvm.loop !74

26:                                               ; preds = %19, %21, %1
  %27 = phi i1 [ %5, %1 ], [ %7, %19 ], [ %25, %21 ], !dbg !56
  %28 = phi i8* [ undef, %1 ], [ %20, %21 ], [ %20, %19 ]
  br i1 %27, label %29, label %41

29:                                               ; preds = %26
  %30 = load i64, i64* @arena_used, align 8, !dbg !78, !tbaa !80
  %31 = add i64 %3, 16, !dbg !81
  %32 = add i64 %31, %30, !dbg !82
  %33 = icmp ugt i64 %32, 8192, !dbg !83
  br i1 %33, label %41, label %34, !dbg !84

34:                                               ; preds = %29
  %35 = lshr i64 %30, 3, !dbg !85
  %36 = getelementptr inbounds [1024 x i64], [1024 x i64]* @arena, i64 0, i64 %35, !dbg !86
  call void @llvm.dbg.value(metadata i64* %36, metadata !45, metadata !DIExpression()), !dbg !47
  call void @llvm.dbg.value(metadata i64* %36, metadata !46, metadata !DIExpression()), !dbg !47
  %37 = add i64 %3, 16, !dbg !87
  %38 = add i64 %37, %30, !dbg !88
  store i64 %38, i64* @arena_used, align 8, !dbg !88, !tbaa !80
  store i64 %3, i64* %36, align 8, !dbg !89, !tbaa !60
  %39 = getelementptr inbounds i64, i64* %36, i64 2, !dbg !90
  %40 = bitcast i64* %39 to i8*, !dbg !91
  br label %41

41:                                               ; preds = %29, %26, %34
  %42 = phi i8* [ %40, %34 ], [ %28, %26 ], [ null, %29 ], !dbg !47
  ret i8* %42, !dbg !92
}

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.start.p0i8(i64 immarg, i8* nocapture) #2

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.end.p0i8(i64 immarg, i8* nocapture) #2

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind willreturn
define void @free(i8* %0) local_unnamed_addr #3 !dbg !93 {
  call void @llvm.dbg.value(metadata i8* %0, metadata !97, metadata !DIExpression()), !dbg !99
  %2 = icmp eq i8* %0, null, !dbg !100
  br i1 %2, label %9, label %3, !dbg !102

3:                                                ; preds = %1
  %4 = ptrtoint i8* %0 to i64, !dbg !103
  %5 = add i64 %4, -16, !dbg !104
  %6 = inttoptr i64 %5 to %struct.header*, !dbg !105
  call void @llvm.dbg.value(metadata %struct.header* %6, metadata !98, metadata !DIExpression()), !dbg !99
  %7 = load %struct.header*, %struct.header** @free_list, align 8, !dbg !106, !tbaa !52
  %8 = getelementptr inbounds %struct.header, %struct.header* %6, i64 0, i32 1, !dbg !107
  store %struct.header* %7, %struct.header** %8, align 8, !dbg !108, !tbaa !67
  store %struct.header* %6, %struct.header** @free_list, align 8, !dbg !109, !tbaa !52
  br label %9

9:                                                ; preds = %1, %3
  ret void, !dbg !110
}

; Function Attrs: naked noinline nounwind
define void @yield() #4 !dbg !111 {
  call void asm sideeffect "[ $$rt\0A[ $$fp\0A[ $$m5\0A[ $$t0\0A[ $$t1\0A[ $$t2\0A[ $$t3\0A[ $$t4\0A[ $$t5\0A[ $$t6\0A[ $$t7\0A[ $$t8\0A[ $$t9\0A[ $$ta\0A[ $$tb\0A[ $$tc\0A[ $$td\0A[ $$te\0A[ $$tf\0A[parked] -> $$k0\0A$$sp -> [parked]\0A$$k0 -> $$sp\0A] $$tf\0A] $$te\0A] $$td\0A] $$tc\0A] $$tb\0A] $$ta\0A] $$t9\0A] $$t8\0A] $$t7\0A] $$t6\0A] $$t5\0A] $$t4\0A] $$t3\0A] $$t2\0A] $$t1\0A] $$t0\0A] $$m5\0A] $$fp\0A] $$rt\0A: $$rt", "~{$1}"() #10, !dbg !114, !srcloc !115
  unreachable, !dbg !116
}

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind willreturn writeonly
define void @spawn(void ()* %0, i64* %1, i64 signext %2) local_unnamed_addr #5 !dbg !117 {
  call void @llvm.dbg.value(metadata void ()* %0, metadata !122, metadata !DIExpression()), !dbg !125
  call void @llvm.dbg.value(metadata i64* %1, metadata !123, metadata !DIExpression()), !dbg !125
  call void @llvm.dbg.value(metadata i64 %2, metadata !124, metadata !DIExpression()), !dbg !125
  %4 = ptrtoint void ()* %0 to i64, !dbg !126
  %5 = add nsw i64 %2, -1, !dbg !127
  %6 = getelementptr inbounds i64, i64* %1, i64 %5, !dbg !128
  store i64 %4, i64* %6, align 8, !dbg !129, !tbaa !80
  %7 = add nsw i64 %2, -19, !dbg !130
  %8 = getelementptr inbounds i64, i64* %1, i64 %7, !dbg !131
  %9 = ptrtoint i64* %8 to i64, !dbg !132
  store i64 %9, i64* @parked, align 8, !dbg !133, !tbaa !80
  ret void, !dbg !134
}

; Function Attrs: noinline nounwind
define void @answer(i64 signext %0) local_unnamed_addr #6 !dbg !135 {
  %2 = alloca i64, align 8
  call void @llvm.dbg.value(metadata i64 %0, metadata !139, metadata !DIExpression()), !dbg !141
  %3 = bitcast i64* %2 to i8*, !dbg !142
  call void @llvm.lifetime.start.p0i8(i64 8, i8* nonnull %3) #10, !dbg !142
  %4 = add nsw i64 %0, 1, !dbg !143
  call void @llvm.dbg.value(metadata i64 %4, metadata !140, metadata !DIExpression()), !dbg !141
  store i64 %4, i64* %2, align 8, !dbg !144, !tbaa !80
  store i64* %2, i64** @message, align 8, !dbg !145, !tbaa !52
  call void @yield() #11, !dbg !146
  call void @llvm.lifetime.end.p0i8(i64 8, i8* nonnull %3) #10, !dbg !147
  ret void, !dbg !147
}

; Function Attrs: noinline noreturn nounwind
define void @task() #7 !dbg !148 {
  br label %1, !dbg !149

1:                                                ; preds = %1, %0
  %2 = load i64*, i64** @message, align 8, !dbg !150, !tbaa !52
  %3 = load i64, i64* %2, align 8, !dbg !153, !tbaa !80
  call void @answer(i64 signext %3) #11, !dbg !154
  br label %1, !dbg !155, !llvm.loop !156
}

; Function Attrs: noinline nounwind
define i64 @ask(i64 signext %0) local_unnamed_addr #6 !dbg !159 {
  %2 = alloca i64, align 8
  call void @llvm.dbg.value(metadata i64 %0, metadata !163, metadata !DIExpression()), !dbg !164
  store i64 %0, i64* %2, align 8, !tbaa !80
  store i64* %2, i64** @message, align 8, !dbg !165, !tbaa !52
  call void @yield() #11, !dbg !166
  %3 = load i64*, i64** @message, align 8, !dbg !167, !tbaa !52
  %4 = load i64, i64* %3, align 8, !dbg !168, !tbaa !80
  ret i64 %4, !dbg !169
}

; Function Attrs: noinline nounwind
define signext i32 @main() local_unnamed_addr #6 !dbg !170 {
  %1 = call i8* @malloc(i64 zeroext 4096) #11, !dbg !177
  %2 = bitcast i8* %1 to i64*, !dbg !177
  call void @spawn(void ()* nonnull @task, i64* %2, i64 signext 512) #11, !dbg !178
  call void @llvm.dbg.value(metadata i64 0, metadata !175, metadata !DIExpression()), !dbg !179
  br label %4, !dbg !180

3:                                                ; preds = %4
  ret i32 0, !dbg !181

4:                                                ; preds = %0, %4
  %5 = phi i64 [ 0, %0 ], [ %7, %4 ]
  call void @llvm.dbg.value(metadata i64 %5, metadata !175, metadata !DIExpression()), !dbg !179
  %6 = call i64 @ask(i64 signext %5) #11, !dbg !182
  call fastcc void @show(i64 signext %6) #11, !dbg !184
  %7 = add nuw nsw i64 %5, 1, !dbg !185
  call void @llvm.dbg.value(metadata i64 %7, metadata !175, metadata !DIExpression()), !dbg !179
  %8 = icmp eq i64 %7, 3, !dbg !186
  br i1 %8, label %3, label %4, !dbg !180, !llvm.loop !187
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @show(i64 signext %0) unnamed_addr #8 !dbg !189 {
  %2 = alloca i8*, align 8
  %3 = alloca i64, align 8
  store i8* getelementptr inbounds ([6 x i8], [6 x i8]* @.str, i64 0, i64 0), i8** %2, align 8, !tbaa !52
  call void @llvm.dbg.declare(metadata i8** %2, metadata !197, metadata !DIExpression()), !dbg !199
  store i64 %0, i64* %3, align 8, !tbaa !80
  call void @llvm.dbg.declare(metadata i64* %3, metadata !198, metadata !DIExpression()), !dbg !200
  br label %4, !dbg !201

4:                                                ; preds = %8, %1
  %5 = load i8*, i8** %2, align 8, !dbg !202, !tbaa !52
  %6 = load i8, i8* %5, align 1, !dbg !203, !tbaa !204
  %7 = icmp ne i8 %6, 0, !dbg !201
  br i1 %7, label %8, label %13, !dbg !201

8:                                                ; preds = %4
  %9 = load i8*, i8** %2, align 8, !dbg !205, !tbaa !52
  %10 = getelementptr inbounds i8, i8* %9, i32 1, !dbg !205
  store i8* %10, i8** %2, align 8, !dbg !205, !tbaa !52
  %11 = load i8, i8* %9, align 1, !dbg !206, !tbaa !204
  %12 = sext i8 %11 to i64, !dbg !206
  call fastcc void @put_char(i64 signext %12) #11, !dbg !207
  br label %4, !dbg !201, !llvm.loop !208

13:                                               ; preds = %4
  call fastcc void @put_char(i64 signext 61) #11, !dbg !210
  %14 = load i64, i64* %3, align 8, !dbg !211, !tbaa !80
  call fastcc void @put_dec(i64 signext %14) #11, !dbg !212
  call fastcc void @put_char(i64 signext 10) #11, !dbg !213
  ret void, !dbg !214
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @put_char(i64 signext %0) unnamed_addr #8 !dbg !215 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8, !tbaa !80
  call void @llvm.dbg.declare(metadata i64* %2, metadata !217, metadata !DIExpression()), !dbg !218
  %3 = load i64, i64* %2, align 8, !dbg !219, !tbaa !80
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #10, !dbg !220, !srcloc !221
  ret void, !dbg !222
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @put_dec(i64 signext %0) unnamed_addr #8 !dbg !223 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8, !tbaa !80
  call void @llvm.dbg.declare(metadata i64* %2, metadata !225, metadata !DIExpression()), !dbg !226
  %3 = load i64, i64* %2, align 8, !dbg !227, !tbaa !80
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #10, !dbg !228, !srcloc !229
  ret void, !dbg !230
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.value(metadata, metadata, metadata) #9

attributes #0 = { nofree noinline norecurse nosync nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { mustprogress nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { argmemonly mustprogress nofree nosync nounwind willreturn }
attributes #3 = { mustprogress nofree noinline norecurse nosync nounwind willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #4 = { naked noinline nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #5 = { mustprogress nofree noinline norecurse nosync nounwind willreturn writeonly "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #6 = { noinline nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #7 = { noinline noreturn nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #8 = { noinline nounwind optnone "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #9 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #10 = { nounwind }
attributes #11 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!28, !29, !30, !31}
!llvm.ident = !{!32}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "free_list", scope: !2, file: !8, line: 9, type: !6, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !14, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "../right/two_tasks.c", directory: ".")
!4 = !{}
!5 = !{!6, !11, !13}
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "header", file: !8, line: 2, size: 128, elements: !9)
!8 = !DIFile(filename: "../right/heap.h", directory: ".")
!9 = !{!10, !12}
!10 = !DIDerivedType(tag: DW_TAG_member, name: "size", scope: !7, file: !8, line: 3, baseType: !11, size: 64)
!11 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!12 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !7, file: !8, line: 4, baseType: !6, size: 64, offset: 64)
!13 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!14 = !{!15, !20, !0, !22, !25}
!15 = !DIGlobalVariableExpression(var: !16, expr: !DIExpression())
!16 = distinct !DIGlobalVariable(name: "arena", scope: !2, file: !8, line: 7, type: !17, isLocal: false, isDefinition: true)
!17 = !DICompositeType(tag: DW_TAG_array_type, baseType: !13, size: 65536, elements: !18)
!18 = !{!19}
!19 = !DISubrange(count: 1024)
!20 = !DIGlobalVariableExpression(var: !21, expr: !DIExpression())
!21 = distinct !DIGlobalVariable(name: "arena_used", scope: !2, file: !8, line: 8, type: !11, isLocal: false, isDefinition: true)
!22 = !DIGlobalVariableExpression(var: !23, expr: !DIExpression())
!23 = distinct !DIGlobalVariable(name: "parked", scope: !2, file: !24, line: 2, type: !13, isLocal: false, isDefinition: true)
!24 = !DIFile(filename: "../right/tasks.h", directory: ".")
!25 = !DIGlobalVariableExpression(var: !26, expr: !DIExpression())
!26 = distinct !DIGlobalVariable(name: "message", scope: !2, file: !3, line: 6, type: !27, isLocal: false, isDefinition: true)
!27 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!28 = !{i32 7, !"Dwarf Version", i32 4}
!29 = !{i32 2, !"Debug Info Version", i32 3}
!30 = !{i32 1, !"wchar_size", i32 4}
!31 = !{i32 7, !"PIC Level", i32 1}
!32 = !{!"Debian clang version 13.0.1-11+b2"}
!33 = distinct !DISubprogram(name: "malloc", scope: !8, file: !8, line: 11, type: !34, scopeLine: 12, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !37)
!34 = !DISubroutineType(types: !35)
!35 = !{!36, !11}
!36 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!37 = !{!38, !39, !42, !45, !46}
!38 = !DILocalVariable(name: "size", arg: 1, scope: !33, file: !8, line: 11, type: !11)
!39 = !DILocalVariable(name: "link", scope: !40, file: !8, line: 14, type: !41)
!40 = distinct !DILexicalBlock(scope: !33, file: !8, line: 14, column: 2)
!41 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!42 = !DILocalVariable(name: "found", scope: !43, file: !8, line: 15, type: !6)
!43 = distinct !DILexicalBlock(scope: !44, file: !8, line: 14, column: 72)
!44 = distinct !DILexicalBlock(scope: !40, file: !8, line: 14, column: 2)
!45 = !DILocalVariable(name: "start", scope: !33, file: !8, line: 23, type: !27)
!46 = !DILocalVariable(name: "fresh", scope: !33, file: !8, line: 24, type: !6)
!47 = !DILocation(line: 0, scope: !33)
!48 = !DILocation(line: 13, column: 15, scope: !33)
!49 = !DILocation(line: 13, column: 24, scope: !33)
!50 = !DILocation(line: 0, scope: !40)
!51 = !DILocation(line: 14, column: 42, scope: !44)
!52 = !{!53, !53, i64 0}
!53 = !{!"any pointer", !54, i64 0}
!54 = !{!"omnipotent char", !55, i64 0}
!55 = !{!"Simple C/C++ TBAA"}
!56 = !DILocation(line: 14, column: 2, scope: !40)
!57 = !DILocation(line: 0, scope: !43)
!58 = !DILocation(line: 16, column: 14, scope: !59)
!59 = distinct !DILexicalBlock(scope: !43, file: !8, line: 16, column: 7)
!60 = !{!61, !62, i64 0}
!61 = !{!"header", !62, i64 0, !53, i64 8}
!62 = !{!"long", !54, i64 0}
!63 = !DILocation(line: 16, column: 19, scope: !59)
!64 = !DILocation(line: 16, column: 7, scope: !43)
!65 = !DILocation(line: 17, column: 19, scope: !66)
!66 = distinct !DILexicalBlock(scope: !59, file: !8, line: 16, column: 28)
!67 = !{!61, !53, i64 8}
!68 = !DILocation(line: 17, column: 10, scope: !66)
!69 = !DILocation(line: 18, column: 17, scope: !66)
!70 = !DILocation(line: 18, column: 11, scope: !66)
!71 = !DILocation(line: 18, column: 4, scope: !66)
!72 = !DILocation(line: 14, column: 58, scope: !44)
!73 = !DILocation(line: 14, column: 66, scope: !44)
!74 = distinct !{!74, !56, !75, !76, !77}
!75 = !DILocation(line: 20, column: 2, scope: !40)
!76 = !{!"llvm.loop.mustprogress"}
!77 = !{!"llvm.loop.unroll.disable"}
!78 = !DILocation(line: 21, column: 6, scope: !79)
!79 = distinct !DILexicalBlock(scope: !33, file: !8, line: 21, column: 6)
!80 = !{!62, !62, i64 0}
!81 = !DILocation(line: 21, column: 17, scope: !79)
!82 = !DILocation(line: 21, column: 22, scope: !79)
!83 = !DILocation(line: 21, column: 29, scope: !79)
!84 = !DILocation(line: 21, column: 6, scope: !33)
!85 = !DILocation(line: 23, column: 34, scope: !33)
!86 = !DILocation(line: 23, column: 17, scope: !33)
!87 = !DILocation(line: 25, column: 19, scope: !33)
!88 = !DILocation(line: 25, column: 13, scope: !33)
!89 = !DILocation(line: 26, column: 14, scope: !33)
!90 = !DILocation(line: 27, column: 15, scope: !33)
!91 = !DILocation(line: 27, column: 9, scope: !33)
!92 = !DILocation(line: 28, column: 1, scope: !33)
!93 = distinct !DISubprogram(name: "free", scope: !8, file: !8, line: 30, type: !94, scopeLine: 31, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !96)
!94 = !DISubroutineType(types: !95)
!95 = !{null, !36}
!96 = !{!97, !98}
!97 = !DILocalVariable(name: "block", arg: 1, scope: !93, file: !8, line: 30, type: !36)
!98 = !DILocalVariable(name: "header", scope: !93, file: !8, line: 34, type: !6)
!99 = !DILocation(line: 0, scope: !93)
!100 = !DILocation(line: 32, column: 7, scope: !101)
!101 = distinct !DILexicalBlock(scope: !93, file: !8, line: 32, column: 6)
!102 = !DILocation(line: 32, column: 6, scope: !93)
!103 = !DILocation(line: 34, column: 45, scope: !93)
!104 = !DILocation(line: 34, column: 67, scope: !93)
!105 = !DILocation(line: 34, column: 26, scope: !93)
!106 = !DILocation(line: 35, column: 17, scope: !93)
!107 = !DILocation(line: 35, column: 10, scope: !93)
!108 = !DILocation(line: 35, column: 15, scope: !93)
!109 = !DILocation(line: 36, column: 12, scope: !93)
!110 = !DILocation(line: 37, column: 1, scope: !93)
!111 = distinct !DISubprogram(name: "yield", scope: !24, file: !24, line: 4, type: !112, scopeLine: 5, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !4)
!112 = !DISubroutineType(types: !113)
!113 = !{null}
!114 = !DILocation(line: 6, column: 2, scope: !111)
!115 = !{i64 13377, i64 13385, i64 13392, i64 13399, i64 13406, i64 13413, i64 13420, i64 13427, i64 13434, i64 13441, i64 13448, i64 13476, i64 13483, i64 13490, i64 13497, i64 13504, i64 13511, i64 13518, i64 13525, i64 13553, i64 13570, i64 13587, i64 13620, i64 13627, i64 13634, i64 13641, i64 13648, i64 13655, i64 13662, i64 13669, i64 13697, i64 13704, i64 13711, i64 13718, i64 13725, i64 13732, i64 13739, i64 13746, i64 13753, i64 13760, i64 13767, i64 13774}
!116 = !DILocation(line: 11, column: 1, scope: !111)
!117 = distinct !DISubprogram(name: "spawn", scope: !24, file: !24, line: 13, type: !118, scopeLine: 14, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !121)
!118 = !DISubroutineType(types: !119)
!119 = !{null, !120, !27, !13}
!120 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !112, size: 64)
!121 = !{!122, !123, !124}
!122 = !DILocalVariable(name: "task", arg: 1, scope: !117, file: !24, line: 13, type: !120)
!123 = !DILocalVariable(name: "stack", arg: 2, scope: !117, file: !24, line: 13, type: !27)
!124 = !DILocalVariable(name: "words", arg: 3, scope: !117, file: !24, line: 13, type: !13)
!125 = !DILocation(line: 0, scope: !117)
!126 = !DILocation(line: 15, column: 21, scope: !117)
!127 = !DILocation(line: 15, column: 14, scope: !117)
!128 = !DILocation(line: 15, column: 2, scope: !117)
!129 = !DILocation(line: 15, column: 19, scope: !117)
!130 = !DILocation(line: 16, column: 31, scope: !117)
!131 = !DILocation(line: 16, column: 19, scope: !117)
!132 = !DILocation(line: 16, column: 11, scope: !117)
!133 = !DILocation(line: 16, column: 9, scope: !117)
!134 = !DILocation(line: 17, column: 1, scope: !117)
!135 = distinct !DISubprogram(name: "answer", scope: !3, file: !3, line: 8, type: !136, scopeLine: 9, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !138)
!136 = !DISubroutineType(types: !137)
!137 = !{null, !13}
!138 = !{!139, !140}
!139 = !DILocalVariable(name: "value", arg: 1, scope: !135, file: !3, line: 8, type: !13)
!140 = !DILocalVariable(name: "reply", scope: !135, file: !3, line: 10, type: !13)
!141 = !DILocation(line: 0, scope: !135)
!142 = !DILocation(line: 10, column: 2, scope: !135)
!143 = !DILocation(line: 10, column: 21, scope: !135)
!144 = !DILocation(line: 10, column: 7, scope: !135)
!145 = !DILocation(line: 11, column: 10, scope: !135)
!146 = !DILocation(line: 12, column: 2, scope: !135)
!147 = !DILocation(line: 13, column: 1, scope: !135)
!148 = distinct !DISubprogram(name: "task", scope: !3, file: !3, line: 15, type: !112, scopeLine: 16, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !4)
!149 = !DILocation(line: 17, column: 2, scope: !148)
!150 = !DILocation(line: 18, column: 11, scope: !151)
!151 = distinct !DILexicalBlock(scope: !152, file: !3, line: 17, column: 2)
!152 = distinct !DILexicalBlock(scope: !148, file: !3, line: 17, column: 2)
!153 = !DILocation(line: 18, column: 10, scope: !151)
!154 = !DILocation(line: 18, column: 3, scope: !151)
!155 = !DILocation(line: 17, column: 2, scope: !151)
!156 = distinct !{!156, !157, !158, !77}
!157 = !DILocation(line: 17, column: 2, scope: !152)
!158 = !DILocation(line: 18, column: 18, scope: !152)
!159 = distinct !DISubprogram(name: "ask", scope: !3, file: !3, line: 21, type: !160, scopeLine: 22, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !162)
!160 = !DISubroutineType(types: !161)
!161 = !{!13, !13}
!162 = !{!163}
!163 = !DILocalVariable(name: "value", arg: 1, scope: !159, file: !3, line: 21, type: !13)
!164 = !DILocation(line: 0, scope: !159)
!165 = !DILocation(line: 23, column: 10, scope: !159)
!166 = !DILocation(line: 24, column: 2, scope: !159)
!167 = !DILocation(line: 25, column: 10, scope: !159)
!168 = !DILocation(line: 25, column: 9, scope: !159)
!169 = !DILocation(line: 25, column: 2, scope: !159)
!170 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 28, type: !171, scopeLine: 29, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !174)
!171 = !DISubroutineType(types: !172)
!172 = !{!173}
!173 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!174 = !{!175}
!175 = !DILocalVariable(name: "i", scope: !176, file: !3, line: 31, type: !13)
!176 = distinct !DILexicalBlock(scope: !170, file: !3, line: 31, column: 2)
!177 = !DILocation(line: 30, column: 14, scope: !170)
!178 = !DILocation(line: 30, column: 2, scope: !170)
!179 = !DILocation(line: 0, scope: !176)
!180 = !DILocation(line: 31, column: 2, scope: !176)
!181 = !DILocation(line: 33, column: 2, scope: !170)
!182 = !DILocation(line: 32, column: 17, scope: !183)
!183 = distinct !DILexicalBlock(scope: !176, file: !3, line: 31, column: 2)
!184 = !DILocation(line: 32, column: 3, scope: !183)
!185 = !DILocation(line: 31, column: 27, scope: !183)
!186 = !DILocation(line: 31, column: 21, scope: !183)
!187 = distinct !{!187, !180, !188, !76, !77}
!188 = !DILocation(line: 32, column: 23, scope: !176)
!189 = distinct !DISubprogram(name: "show", scope: !190, file: !190, line: 5, type: !191, scopeLine: 6, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !196)
!190 = !DIFile(filename: "../right/out.h", directory: ".")
!191 = !DISubroutineType(types: !192)
!192 = !{null, !193, !13}
!193 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !194, size: 64)
!194 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !195)
!195 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!196 = !{!197, !198}
!197 = !DILocalVariable(name: "label", arg: 1, scope: !189, file: !190, line: 5, type: !193)
!198 = !DILocalVariable(name: "v", arg: 2, scope: !189, file: !190, line: 5, type: !13)
!199 = !DILocation(line: 5, column: 30, scope: !189)
!200 = !DILocation(line: 5, column: 42, scope: !189)
!201 = !DILocation(line: 7, column: 2, scope: !189)
!202 = !DILocation(line: 7, column: 10, scope: !189)
!203 = !DILocation(line: 7, column: 9, scope: !189)
!204 = !{!54, !54, i64 0}
!205 = !DILocation(line: 8, column: 18, scope: !189)
!206 = !DILocation(line: 8, column: 12, scope: !189)
!207 = !DILocation(line: 8, column: 3, scope: !189)
!208 = distinct !{!208, !201, !209, !76, !77}
!209 = !DILocation(line: 8, column: 20, scope: !189)
!210 = !DILocation(line: 9, column: 2, scope: !189)
!211 = !DILocation(line: 10, column: 10, scope: !189)
!212 = !DILocation(line: 10, column: 2, scope: !189)
!213 = !DILocation(line: 11, column: 2, scope: !189)
!214 = !DILocation(line: 12, column: 1, scope: !189)
!215 = distinct !DISubprogram(name: "put_char", scope: !190, file: !190, line: 2, type: !136, scopeLine: 2, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !216)
!216 = !{!217}
!217 = !DILocalVariable(name: "c", arg: 1, scope: !215, file: !190, line: 2, type: !13)
!218 = !DILocation(line: 2, column: 27, scope: !215)
!219 = !DILocation(line: 2, column: 67, scope: !215)
!220 = !DILocation(line: 2, column: 32, scope: !215)
!221 = !{i64 12051}
!222 = !DILocation(line: 2, column: 72, scope: !215)
!223 = distinct !DISubprogram(name: "put_dec", scope: !190, file: !190, line: 3, type: !136, scopeLine: 3, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !224)
!224 = !{!225}
!225 = !DILocalVariable(name: "v", arg: 1, scope: !223, file: !190, line: 3, type: !13)
!226 = !DILocation(line: 3, column: 26, scope: !223)
!227 = !DILocation(line: 3, column: 66, scope: !223)
!228 = !DILocation(line: 3, column: 31, scope: !223)
!229 = !{i64 12123}
!230 = !DILocation(line: 3, column: 71, scope: !223)
