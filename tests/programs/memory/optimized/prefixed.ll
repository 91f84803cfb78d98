; ModuleID = '../right/prefixed.c'
source_filename = "../right/prefixed.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.header = type { i64, %struct.header* }

@free_list = local_unnamed_addr global %struct.header* null, align 8, !dbg !0
@arena_used = local_unnamed_addr global i64 0, align 8, !dbg !23
@arena = global [1024 x i64] zeroinitializer, align 8, !dbg !18

; Function Attrs: nofree noinline norecurse nosync nounwind
define i8* @malloc(i64 zeroext %0) local_unnamed_addr #0 !dbg !30 {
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
define nonnull i8* @make(i64 signext %0) local_unnamed_addr #0 !dbg !108 {
  call void @llvm.dbg.value(metadata i64 %0, metadata !112, metadata !DIExpression()), !dbg !114
  %2 = add nsw i64 %0, 8, !dbg !115
  %3 = call i8* @malloc(i64 zeroext %2) #7, !dbg !116
  %4 = bitcast i8* %3 to i64*, !dbg !116
  call void @llvm.dbg.value(metadata i64* %4, metadata !113, metadata !DIExpression()), !dbg !114
  store i64 %0, i64* %4, align 8, !dbg !117, !tbaa !77
  %5 = getelementptr inbounds i8, i8* %3, i64 8, !dbg !118
  ret i8* %5, !dbg !119
}

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind readonly willreturn
define i64 @length_of(i8* nocapture readonly %0) local_unnamed_addr #3 !dbg !120 {
  call void @llvm.dbg.value(metadata i8* %0, metadata !124, metadata !DIExpression()), !dbg !125
  %2 = getelementptr inbounds i8, i8* %0, i64 -8, !dbg !126
  %3 = bitcast i8* %2 to i64*, !dbg !126
  %4 = load i64, i64* %3, align 8, !dbg !126, !tbaa !77
  ret i64 %4, !dbg !127
}

; Function Attrs: noinline nounwind
define signext i32 @main() local_unnamed_addr #4 !dbg !128 {
  call void @llvm.dbg.value(metadata i64 1, metadata !133, metadata !DIExpression()), !dbg !138
  br label %2, !dbg !139

1:                                                ; preds = %2
  call void @free(i8* null) #7, !dbg !140
  ret i32 0, !dbg !141

2:                                                ; preds = %0, %2
  %3 = phi i64 [ 1, %0 ], [ %13, %2 ]
  call void @llvm.dbg.value(metadata i64 %3, metadata !133, metadata !DIExpression()), !dbg !138
  %4 = call i8* @make(i64 signext %3) #7, !dbg !142
  call void @llvm.dbg.value(metadata i8* %4, metadata !135, metadata !DIExpression()), !dbg !143
  %5 = call i64 @length_of(i8* nonnull %4) #7, !dbg !144
  %6 = add nsw i64 %5, -1, !dbg !145
  %7 = getelementptr inbounds i8, i8* %4, i64 %6, !dbg !146
  store i8 120, i8* %7, align 1, !dbg !147, !tbaa !148
  %8 = add nsw i64 %3, -1, !dbg !149
  %9 = getelementptr inbounds i8, i8* %4, i64 %8, !dbg !150
  %10 = load i8, i8* %9, align 1, !dbg !150, !tbaa !148
  %11 = sext i8 %10 to i64, !dbg !150
  call fastcc void @put_char(i64 signext %11) #7, !dbg !151
  %12 = getelementptr inbounds i8, i8* %4, i64 -8, !dbg !152
  call void @free(i8* nonnull %12) #7, !dbg !153
  %13 = add nuw nsw i64 %3, 1, !dbg !154
  call void @llvm.dbg.value(metadata i64 %13, metadata !133, metadata !DIExpression()), !dbg !138
  %14 = icmp eq i64 %13, 4, !dbg !155
  br i1 %14, label %1, label %2, !dbg !139, !llvm.loop !156
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @put_char(i64 signext %0) unnamed_addr #5 !dbg !158 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8, !tbaa !77
  call void @llvm.dbg.declare(metadata i64* %2, metadata !163, metadata !DIExpression()), !dbg !164
  %3 = load i64, i64* %2, align 8, !dbg !165, !tbaa !77
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #8, !dbg !166, !srcloc !167
  ret void, !dbg !168
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.value(metadata, metadata, metadata) #6

attributes #0 = { nofree noinline norecurse nosync nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { mustprogress nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { mustprogress nofree noinline norecurse nosync nounwind willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #3 = { mustprogress nofree noinline norecurse nosync nounwind readonly willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #4 = { noinline nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #5 = { noinline nounwind optnone "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #6 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #7 = { nobuiltin "no-builtins" }
attributes #8 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!25, !26, !27, !28}
!llvm.ident = !{!29}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "free_list", scope: !2, file: !8, line: 9, type: !6, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !17, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "../right/prefixed.c", directory: ".")
!4 = !{}
!5 = !{!6, !11, !13, !15}
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "header", file: !8, line: 2, size: 128, elements: !9)
!8 = !DIFile(filename: "../right/heap.h", directory: ".")
!9 = !{!10, !12}
!10 = !DIDerivedType(tag: DW_TAG_member, name: "size", scope: !7, file: !8, line: 3, baseType: !11, size: 64)
!11 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!12 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !7, file: !8, line: 4, baseType: !6, size: 64, offset: 64)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!14 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !16, size: 64)
!16 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!17 = !{!18, !23, !0}
!18 = !DIGlobalVariableExpression(var: !19, expr: !DIExpression())
!19 = distinct !DIGlobalVariable(name: "arena", scope: !2, file: !8, line: 7, type: !20, isLocal: false, isDefinition: true)
!20 = !DICompositeType(tag: DW_TAG_array_type, baseType: !16, size: 65536, elements: !21)
!21 = !{!22}
!22 = !DISubrange(count: 1024)
!23 = !DIGlobalVariableExpression(var: !24, expr: !DIExpression())
!24 = distinct !DIGlobalVariable(name: "arena_used", scope: !2, file: !8, line: 8, type: !11, isLocal: false, isDefinition: true)
!25 = !{i32 7, !"Dwarf Version", i32 4}
!26 = !{i32 2, !"Debug Info Version", i32 3}
!27 = !{i32 1, !"wchar_size", i32 4}
!28 = !{i32 7, !"PIC Level", i32 1}
!29 = !{!"Debian clang version 13.0.1-11+b2"}
!30 = distinct !DISubprogram(name: "malloc", scope: !8, file: !8, line: 11, type: !31, scopeLine: 12, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !34)
!31 = !DISubroutineType(types: !32)
!32 = !{!33, !11}
!33 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!34 = !{!35, !36, !39, !42, !43}
!35 = !DILocalVariable(name: "size", arg: 1, scope: !30, file: !8, line: 11, type: !11)
!36 = !DILocalVariable(name: "link", scope: !37, file: !8, line: 14, type: !38)
!37 = distinct !DILexicalBlock(scope: !30, file: !8, line: 14, column: 2)
!38 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!39 = !DILocalVariable(name: "found", scope: !40, file: !8, line: 15, type: !6)
!40 = distinct !DILexicalBlock(scope: !41, file: !8, line: 14, column: 72)
!41 = distinct !DILexicalBlock(scope: !37, file: !8, line: 14, column: 2)
!42 = !DILocalVariable(name: "start", scope: !30, file: !8, line: 23, type: !15)
!43 = !DILocalVariable(name: "fresh", scope: !30, file: !8, line: 24, type: !6)
!44 = !DILocation(line: 0, scope: !30)
!45 = !DILocation(line: 13, column: 15, scope: !30)
!46 = !DILocation(line: 13, column: 24, scope: !30)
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
!76 = distinct !DILexicalBlock(scope: !30, file: !8, line: 21, column: 6)
!77 = !{!59, !59, i64 0}
!78 = !DILocation(line: 21, column: 17, scope: !76)
!79 = !DILocation(line: 21, column: 22, scope: !76)
!80 = !DILocation(line: 21, column: 29, scope: !76)
!81 = !DILocation(line: 21, column: 6, scope: !30)
!82 = !DILocation(line: 23, column: 34, scope: !30)
!83 = !DILocation(line: 23, column: 17, scope: !30)
!84 = !DILocation(line: 25, column: 19, scope: !30)
!85 = !DILocation(line: 25, column: 13, scope: !30)
!86 = !DILocation(line: 26, column: 14, scope: !30)
!87 = !DILocation(line: 27, column: 15, scope: !30)
!88 = !DILocation(line: 27, column: 9, scope: !30)
!89 = !DILocation(line: 28, column: 1, scope: !30)
!90 = distinct !DISubprogram(name: "free", scope: !8, file: !8, line: 30, type: !91, scopeLine: 31, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !93)
!91 = !DISubroutineType(types: !92)
!92 = !{null, !33}
!93 = !{!94, !95}
!94 = !DILocalVariable(name: "block", arg: 1, scope: !90, file: !8, line: 30, type: !33)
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
!108 = distinct !DISubprogram(name: "make", scope: !3, file: !3, line: 5, type: !109, scopeLine: 6, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !111)
!109 = !DISubroutineType(types: !110)
!110 = !{!13, !16}
!111 = !{!112, !113}
!112 = !DILocalVariable(name: "length", arg: 1, scope: !108, file: !3, line: 5, type: !16)
!113 = !DILocalVariable(name: "start", scope: !108, file: !3, line: 7, type: !15)
!114 = !DILocation(line: 0, scope: !108)
!115 = !DILocation(line: 7, column: 25, scope: !108)
!116 = !DILocation(line: 7, column: 16, scope: !108)
!117 = !DILocation(line: 8, column: 9, scope: !108)
!118 = !DILocation(line: 9, column: 25, scope: !108)
!119 = !DILocation(line: 9, column: 2, scope: !108)
!120 = distinct !DISubprogram(name: "length_of", scope: !3, file: !3, line: 12, type: !121, scopeLine: 12, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !123)
!121 = !DISubroutineType(types: !122)
!122 = !{!16, !13}
!123 = !{!124}
!124 = !DILocalVariable(name: "text", arg: 1, scope: !120, file: !3, line: 12, type: !13)
!125 = !DILocation(line: 0, scope: !120)
!126 = !DILocation(line: 12, column: 37, scope: !120)
!127 = !DILocation(line: 12, column: 30, scope: !120)
!128 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 14, type: !129, scopeLine: 15, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !132)
!129 = !DISubroutineType(types: !130)
!130 = !{!131}
!131 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!132 = !{!133, !135}
!133 = !DILocalVariable(name: "i", scope: !134, file: !3, line: 16, type: !16)
!134 = distinct !DILexicalBlock(scope: !128, file: !3, line: 16, column: 2)
!135 = !DILocalVariable(name: "text", scope: !136, file: !3, line: 17, type: !13)
!136 = distinct !DILexicalBlock(scope: !137, file: !3, line: 16, column: 31)
!137 = distinct !DILexicalBlock(scope: !134, file: !3, line: 16, column: 2)
!138 = !DILocation(line: 0, scope: !134)
!139 = !DILocation(line: 16, column: 2, scope: !134)
!140 = !DILocation(line: 22, column: 2, scope: !128)
!141 = !DILocation(line: 23, column: 2, scope: !128)
!142 = !DILocation(line: 17, column: 16, scope: !136)
!143 = !DILocation(line: 0, scope: !136)
!144 = !DILocation(line: 18, column: 8, scope: !136)
!145 = !DILocation(line: 18, column: 24, scope: !136)
!146 = !DILocation(line: 18, column: 3, scope: !136)
!147 = !DILocation(line: 18, column: 29, scope: !136)
!148 = !{!51, !51, i64 0}
!149 = !DILocation(line: 19, column: 19, scope: !136)
!150 = !DILocation(line: 19, column: 12, scope: !136)
!151 = !DILocation(line: 19, column: 3, scope: !136)
!152 = !DILocation(line: 20, column: 13, scope: !136)
!153 = !DILocation(line: 20, column: 3, scope: !136)
!154 = !DILocation(line: 16, column: 27, scope: !137)
!155 = !DILocation(line: 16, column: 21, scope: !137)
!156 = distinct !{!156, !139, !157, !73, !74}
!157 = !DILocation(line: 21, column: 2, scope: !134)
!158 = distinct !DISubprogram(name: "put_char", scope: !159, file: !159, line: 2, type: !160, scopeLine: 2, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !162)
!159 = !DIFile(filename: "../right/out.h", directory: ".")
!160 = !DISubroutineType(types: !161)
!161 = !{null, !16}
!162 = !{!163}
!163 = !DILocalVariable(name: "c", arg: 1, scope: !158, file: !159, line: 2, type: !16)
!164 = !DILocation(line: 2, column: 27, scope: !158)
!165 = !DILocation(line: 2, column: 67, scope: !158)
!166 = !DILocation(line: 2, column: 32, scope: !158)
!167 = !{i64 12045}
!168 = !DILocation(line: 2, column: 72, scope: !158)
