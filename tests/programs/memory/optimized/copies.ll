; ModuleID = '../right/copies.c'
source_filename = "../right/copies.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.item = type { i64*, i64, i64 }

@.str = private unnamed_addr constant [5 x i8] c"once\00", align 1

; Function Attrs: nofree noinline norecurse nosync nounwind
define void @copy(i8* nocapture %0, i8* nocapture readonly %1, i64 signext %2) local_unnamed_addr #0 !dbg !8 {
  call void @llvm.dbg.value(metadata i8* %0, metadata !16, metadata !DIExpression()), !dbg !25
  call void @llvm.dbg.value(metadata i8* %1, metadata !17, metadata !DIExpression()), !dbg !25
  call void @llvm.dbg.value(metadata i64 %2, metadata !18, metadata !DIExpression()), !dbg !25
  call void @llvm.dbg.value(metadata i8* %0, metadata !19, metadata !DIExpression()), !dbg !25
  call void @llvm.dbg.value(metadata i8* %1, metadata !22, metadata !DIExpression()), !dbg !25
  call void @llvm.dbg.value(metadata i64 %2, metadata !18, metadata !DIExpression(DW_OP_constu, 1, DW_OP_minus, DW_OP_stack_value)), !dbg !25
  %4 = icmp eq i64 %2, 0, !dbg !26
  br i1 %4, label %14, label %5, !dbg !26

5:                                                ; preds = %3, %5
  %6 = phi i8* [ %10, %5 ], [ %1, %3 ]
  %7 = phi i8* [ %12, %5 ], [ %0, %3 ]
  %8 = phi i64 [ %9, %5 ], [ %2, %3 ]
  call void @llvm.dbg.value(metadata i8* %6, metadata !22, metadata !DIExpression()), !dbg !25
  call void @llvm.dbg.value(metadata i8* %7, metadata !19, metadata !DIExpression()), !dbg !25
  call void @llvm.dbg.value(metadata i64 %8, metadata !18, metadata !DIExpression()), !dbg !25
  %9 = add nsw i64 %8, -1, !dbg !27
  call void @llvm.dbg.value(metadata i64 %9, metadata !18, metadata !DIExpression()), !dbg !25
  %10 = getelementptr inbounds i8, i8* %6, i64 1, !dbg !28
  call void @llvm.dbg.value(metadata i8* %10, metadata !22, metadata !DIExpression()), !dbg !25
  %11 = load i8, i8* %6, align 1, !dbg !29, !tbaa !30
  %12 = getelementptr inbounds i8, i8* %7, i64 1, !dbg !33
  call void @llvm.dbg.value(metadata i8* %12, metadata !19, metadata !DIExpression()), !dbg !25
  store i8 %11, i8* %7, align 1, !dbg !34, !tbaa !30
  call void @llvm.dbg.value(metadata i64 %9, metadata !18, metadata !DIExpression(DW_OP_constu, 1, DW_OP_minus, DW_OP_stack_value)), !dbg !25
  %13 = icmp eq i64 %9, 0, !dbg !26
  br i1 %13, label %14, label %5, !dbg !26, !llvm.loop !35

14:                                               ; preds = %5, %3
  ret void, !dbg !38
}

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.start.p0i8(i64 immarg, i8* nocapture) #2

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.end.p0i8(i64 immarg, i8* nocapture) #2

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind readnone willreturn
define i64 @pass(i64 returned signext %0, i64 signext %1) local_unnamed_addr #3 !dbg !39 {
  call void @llvm.dbg.value(metadata i64 %0, metadata !43, metadata !DIExpression()), !dbg !46
  call void @llvm.dbg.value(metadata i64 undef, metadata !44, metadata !DIExpression()), !dbg !46
  call void @llvm.dbg.value(metadata i64 undef, metadata !45, metadata !DIExpression()), !dbg !46
  ret i64 %0, !dbg !47
}

; Function Attrs: nofree noinline nosync nounwind
define i64 @once(i64 signext %0) local_unnamed_addr #4 !dbg !48 {
  %2 = alloca i64, align 8
  %3 = alloca %struct.item, align 8
  %4 = alloca %struct.item, align 8
  call void @llvm.dbg.value(metadata i64 %0, metadata !52, metadata !DIExpression()), !dbg !62
  %5 = bitcast i64* %2 to i8*, !dbg !63
  call void @llvm.lifetime.start.p0i8(i64 8, i8* nonnull %5) #8, !dbg !63
  call void @llvm.dbg.value(metadata i64 %0, metadata !53, metadata !DIExpression()), !dbg !62
  store i64 %0, i64* %2, align 8, !dbg !64, !tbaa !65
  %6 = bitcast %struct.item* %3 to i8*, !dbg !67
  call void @llvm.lifetime.start.p0i8(i64 24, i8* nonnull %6) #8, !dbg !67
  call void @llvm.dbg.declare(metadata %struct.item* %3, metadata !54, metadata !DIExpression()), !dbg !68
  %7 = bitcast %struct.item* %4 to i8*, !dbg !67
  call void @llvm.lifetime.start.p0i8(i64 24, i8* nonnull %7) #8, !dbg !67
  call void @llvm.dbg.declare(metadata %struct.item* %4, metadata !61, metadata !DIExpression()), !dbg !69
  %8 = getelementptr inbounds %struct.item, %struct.item* %3, i64 0, i32 0, !dbg !70
  store i64* %2, i64** %8, align 8, !dbg !71, !tbaa !72
  %9 = getelementptr inbounds %struct.item, %struct.item* %3, i64 0, i32 1, !dbg !75
  store i64 2, i64* %9, align 8, !dbg !76, !tbaa !77
  call void @copy(i8* nonnull %7, i8* nonnull %6, i64 signext 24) #9, !dbg !78
  %10 = getelementptr inbounds %struct.item, %struct.item* %4, i64 0, i32 0, !dbg !79
  %11 = load i64*, i64** %10, align 8, !dbg !79, !tbaa !72
  %12 = load i64, i64* %11, align 8, !dbg !80, !tbaa !65
  %13 = getelementptr inbounds %struct.item, %struct.item* %4, i64 0, i32 1, !dbg !81
  %14 = load i64, i64* %13, align 8, !dbg !81, !tbaa !77
  %15 = add nsw i64 %14, %12, !dbg !82
  call void @llvm.lifetime.end.p0i8(i64 24, i8* nonnull %7) #8, !dbg !83
  call void @llvm.lifetime.end.p0i8(i64 24, i8* nonnull %6) #8, !dbg !83
  call void @llvm.lifetime.end.p0i8(i64 8, i8* nonnull %5) #8, !dbg !83
  ret i64 %15, !dbg !84
}

; Function Attrs: noinline nounwind
define signext i32 @main() local_unnamed_addr #5 !dbg !85 {
  call void @llvm.dbg.value(metadata i64 0, metadata !90, metadata !DIExpression()), !dbg !92
  br label %2, !dbg !93

1:                                                ; preds = %2
  ret i32 0, !dbg !94

2:                                                ; preds = %0, %2
  %3 = phi i64 [ 0, %0 ], [ %5, %2 ]
  call void @llvm.dbg.value(metadata i64 %3, metadata !90, metadata !DIExpression()), !dbg !92
  %4 = call i64 @once(i64 signext %3) #9, !dbg !95
  call fastcc void @show(i64 signext %4) #9, !dbg !97
  %5 = add nuw nsw i64 %3, 1, !dbg !98
  call void @llvm.dbg.value(metadata i64 %5, metadata !90, metadata !DIExpression()), !dbg !92
  %6 = icmp eq i64 %5, 3, !dbg !99
  br i1 %6, label %1, label %2, !dbg !93, !llvm.loop !100
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @show(i64 signext %0) unnamed_addr #6 !dbg !102 {
  %2 = alloca i8*, align 8
  %3 = alloca i64, align 8
  store i8* getelementptr inbounds ([5 x i8], [5 x i8]* @.str, i64 0, i64 0), i8** %2, align 8, !tbaa !109
  call void @llvm.dbg.declare(metadata i8** %2, metadata !107, metadata !DIExpression()), !dbg !110
  store i64 %0, i64* %3, align 8, !tbaa !65
  call void @llvm.dbg.declare(metadata i64* %3, metadata !108, metadata !DIExpression()), !dbg !111
  br label %4, !dbg !112

4:                                                ; preds = %8, %1
  %5 = load i8*, i8** %2, align 8, !dbg !113, !tbaa !109
  %6 = load i8, i8* %5, align 1, !dbg !114, !tbaa !30
  %7 = icmp ne i8 %6, 0, !dbg !112
  br i1 %7, label %8, label %13, !dbg !112

8:                                                ; preds = %4
  %9 = load i8*, i8** %2, align 8, !dbg !115, !tbaa !109
  %10 = getelementptr inbounds i8, i8* %9, i32 1, !dbg !115
  store i8* %10, i8** %2, align 8, !dbg !115, !tbaa !109
  %11 = load i8, i8* %9, align 1, !dbg !116, !tbaa !30
  %12 = sext i8 %11 to i64, !dbg !116
  call fastcc void @put_char(i64 signext %12) #9, !dbg !117
  br label %4, !dbg !112, !llvm.loop !118

13:                                               ; preds = %4
  call fastcc void @put_char(i64 signext 61) #9, !dbg !120
  %14 = load i64, i64* %3, align 8, !dbg !121, !tbaa !65
  call fastcc void @put_dec(i64 signext %14) #9, !dbg !122
  call fastcc void @put_char(i64 signext 10) #9, !dbg !123
  ret void, !dbg !124
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @put_char(i64 signext %0) unnamed_addr #6 !dbg !125 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8, !tbaa !65
  call void @llvm.dbg.declare(metadata i64* %2, metadata !129, metadata !DIExpression()), !dbg !130
  %3 = load i64, i64* %2, align 8, !dbg !131, !tbaa !65
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #8, !dbg !132, !srcloc !133
  ret void, !dbg !134
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @put_dec(i64 signext %0) unnamed_addr #6 !dbg !135 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8, !tbaa !65
  call void @llvm.dbg.declare(metadata i64* %2, metadata !137, metadata !DIExpression()), !dbg !138
  %3 = load i64, i64* %2, align 8, !dbg !139, !tbaa !65
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #8, !dbg !140, !srcloc !141
  ret void, !dbg !142
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.value(metadata, metadata, metadata) #7

attributes #0 = { nofree noinline norecurse nosync nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { mustprogress nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { argmemonly mustprogress nofree nosync nounwind willreturn }
attributes #3 = { mustprogress nofree noinline norecurse nosync nounwind readnone willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #4 = { nofree noinline nosync nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #5 = { noinline nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #6 = { noinline nounwind optnone "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #7 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #8 = { nounwind }
attributes #9 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!3, !4, !5, !6}
!llvm.ident = !{!7}

!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1, producer: "Debian clang version 13.0.1-11+b2", isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, enums: !2, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "../right/copies.c", directory: ".")
!2 = !{}
!3 = !{i32 7, !"Dwarf Version", i32 4}
!4 = !{i32 2, !"Debug Info Version", i32 3}
!5 = !{i32 1, !"wchar_size", i32 4}
!6 = !{i32 7, !"PIC Level", i32 1}
!7 = !{!"Debian clang version 13.0.1-11+b2"}
!8 = distinct !DISubprogram(name: "copy", scope: !1, file: !1, line: 6, type: !9, scopeLine: 7, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !15)
!9 = !DISubroutineType(types: !10)
!10 = !{null, !11, !12, !14}
!11 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!12 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!13 = !DIDerivedType(tag: DW_TAG_const_type, baseType: null)
!14 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!15 = !{!16, !17, !18, !19, !22}
!16 = !DILocalVariable(name: "to", arg: 1, scope: !8, file: !1, line: 6, type: !11)
!17 = !DILocalVariable(name: "from", arg: 2, scope: !8, file: !1, line: 6, type: !12)
!18 = !DILocalVariable(name: "size", arg: 3, scope: !8, file: !1, line: 6, type: !14)
!19 = !DILocalVariable(name: "t", scope: !8, file: !1, line: 8, type: !20)
!20 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !21, size: 64)
!21 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!22 = !DILocalVariable(name: "f", scope: !8, file: !1, line: 9, type: !23)
!23 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !24, size: 64)
!24 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !21)
!25 = !DILocation(line: 0, scope: !8)
!26 = !DILocation(line: 10, column: 2, scope: !8)
!27 = !DILocation(line: 10, column: 13, scope: !8)
!28 = !DILocation(line: 11, column: 12, scope: !8)
!29 = !DILocation(line: 11, column: 10, scope: !8)
!30 = !{!31, !31, i64 0}
!31 = !{!"omnipotent char", !32, i64 0}
!32 = !{!"Simple C/C++ TBAA"}
!33 = !DILocation(line: 11, column: 5, scope: !8)
!34 = !DILocation(line: 11, column: 8, scope: !8)
!35 = distinct !{!35, !26, !28, !36, !37}
!36 = !{!"llvm.loop.mustprogress"}
!37 = !{!"llvm.loop.unroll.disable"}
!38 = !DILocation(line: 12, column: 1, scope: !8)
!39 = distinct !DISubprogram(name: "pass", scope: !1, file: !1, line: 14, type: !40, scopeLine: 14, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !42)
!40 = !DISubroutineType(types: !41)
!41 = !{!14, !14, !14}
!42 = !{!43, !44, !45}
!43 = !DILocalVariable(name: "used", arg: 1, scope: !39, file: !1, line: 14, type: !14)
!44 = !DILocalVariable(name: "unused", arg: 2, scope: !39, file: !1, line: 14, type: !14)
!45 = !DILocalVariable(name: "kept", scope: !39, file: !1, line: 14, type: !14)
!46 = !DILocation(line: 0, scope: !39)
!47 = !DILocation(line: 14, column: 57, scope: !39)
!48 = distinct !DISubprogram(name: "once", scope: !1, file: !1, line: 16, type: !49, scopeLine: 17, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !51)
!49 = !DISubroutineType(types: !50)
!50 = !{!14, !14}
!51 = !{!52, !53, !54, !61}
!52 = !DILocalVariable(name: "n", arg: 1, scope: !48, file: !1, line: 16, type: !14)
!53 = !DILocalVariable(name: "cell", scope: !48, file: !1, line: 18, type: !14)
!54 = !DILocalVariable(name: "a", scope: !48, file: !1, line: 19, type: !55)
!55 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "item", file: !1, line: 4, size: 192, elements: !56)
!56 = !{!57, !59, !60}
!57 = !DIDerivedType(tag: DW_TAG_member, name: "where", scope: !55, file: !1, line: 4, baseType: !58, size: 64)
!58 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!59 = !DIDerivedType(tag: DW_TAG_member, name: "used", scope: !55, file: !1, line: 4, baseType: !14, size: 64, offset: 64)
!60 = !DIDerivedType(tag: DW_TAG_member, name: "unused", scope: !55, file: !1, line: 4, baseType: !14, size: 64, offset: 128)
!61 = !DILocalVariable(name: "b", scope: !48, file: !1, line: 19, type: !55)
!62 = !DILocation(line: 0, scope: !48)
!63 = !DILocation(line: 18, column: 2, scope: !48)
!64 = !DILocation(line: 18, column: 7, scope: !48)
!65 = !{!66, !66, i64 0}
!66 = !{!"long", !31, i64 0}
!67 = !DILocation(line: 19, column: 2, scope: !48)
!68 = !DILocation(line: 19, column: 14, scope: !48)
!69 = !DILocation(line: 19, column: 17, scope: !48)
!70 = !DILocation(line: 20, column: 4, scope: !48)
!71 = !DILocation(line: 20, column: 10, scope: !48)
!72 = !{!73, !74, i64 0}
!73 = !{!"item", !74, i64 0, !66, i64 8, !66, i64 16}
!74 = !{!"any pointer", !31, i64 0}
!75 = !DILocation(line: 21, column: 4, scope: !48)
!76 = !DILocation(line: 21, column: 9, scope: !48)
!77 = !{!73, !66, i64 8}
!78 = !DILocation(line: 22, column: 2, scope: !48)
!79 = !DILocation(line: 23, column: 12, scope: !48)
!80 = !DILocation(line: 23, column: 9, scope: !48)
!81 = !DILocation(line: 23, column: 27, scope: !48)
!82 = !DILocation(line: 23, column: 18, scope: !48)
!83 = !DILocation(line: 24, column: 1, scope: !48)
!84 = !DILocation(line: 23, column: 2, scope: !48)
!85 = distinct !DISubprogram(name: "main", scope: !1, file: !1, line: 26, type: !86, scopeLine: 27, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !89)
!86 = !DISubroutineType(types: !87)
!87 = !{!88}
!88 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!89 = !{!90}
!90 = !DILocalVariable(name: "i", scope: !91, file: !1, line: 28, type: !14)
!91 = distinct !DILexicalBlock(scope: !85, file: !1, line: 28, column: 2)
!92 = !DILocation(line: 0, scope: !91)
!93 = !DILocation(line: 28, column: 2, scope: !91)
!94 = !DILocation(line: 30, column: 2, scope: !85)
!95 = !DILocation(line: 29, column: 16, scope: !96)
!96 = distinct !DILexicalBlock(scope: !91, file: !1, line: 28, column: 2)
!97 = !DILocation(line: 29, column: 3, scope: !96)
!98 = !DILocation(line: 28, column: 27, scope: !96)
!99 = !DILocation(line: 28, column: 21, scope: !96)
!100 = distinct !{!100, !93, !101, !36, !37}
!101 = !DILocation(line: 29, column: 23, scope: !91)
!102 = distinct !DISubprogram(name: "show", scope: !103, file: !103, line: 5, type: !104, scopeLine: 6, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !106)
!103 = !DIFile(filename: "../right/out.h", directory: ".")
!104 = !DISubroutineType(types: !105)
!105 = !{null, !23, !14}
!106 = !{!107, !108}
!107 = !DILocalVariable(name: "label", arg: 1, scope: !102, file: !103, line: 5, type: !23)
!108 = !DILocalVariable(name: "v", arg: 2, scope: !102, file: !103, line: 5, type: !14)
!109 = !{!74, !74, i64 0}
!110 = !DILocation(line: 5, column: 30, scope: !102)
!111 = !DILocation(line: 5, column: 42, scope: !102)
!112 = !DILocation(line: 7, column: 2, scope: !102)
!113 = !DILocation(line: 7, column: 10, scope: !102)
!114 = !DILocation(line: 7, column: 9, scope: !102)
!115 = !DILocation(line: 8, column: 18, scope: !102)
!116 = !DILocation(line: 8, column: 12, scope: !102)
!117 = !DILocation(line: 8, column: 3, scope: !102)
!118 = distinct !{!118, !112, !119, !36, !37}
!119 = !DILocation(line: 8, column: 20, scope: !102)
!120 = !DILocation(line: 9, column: 2, scope: !102)
!121 = !DILocation(line: 10, column: 10, scope: !102)
!122 = !DILocation(line: 10, column: 2, scope: !102)
!123 = !DILocation(line: 11, column: 2, scope: !102)
!124 = !DILocation(line: 12, column: 1, scope: !102)
!125 = distinct !DISubprogram(name: "put_char", scope: !103, file: !103, line: 2, type: !126, scopeLine: 2, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !128)
!126 = !DISubroutineType(types: !127)
!127 = !{null, !14}
!128 = !{!129}
!129 = !DILocalVariable(name: "c", arg: 1, scope: !125, file: !103, line: 2, type: !14)
!130 = !DILocation(line: 2, column: 27, scope: !125)
!131 = !DILocation(line: 2, column: 67, scope: !125)
!132 = !DILocation(line: 2, column: 32, scope: !125)
!133 = !{i64 12156}
!134 = !DILocation(line: 2, column: 72, scope: !125)
!135 = distinct !DISubprogram(name: "put_dec", scope: !103, file: !103, line: 3, type: !126, scopeLine: 3, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !136)
!136 = !{!137}
!137 = !DILocalVariable(name: "v", arg: 1, scope: !135, file: !103, line: 3, type: !14)
!138 = !DILocation(line: 3, column: 26, scope: !135)
!139 = !DILocation(line: 3, column: 66, scope: !135)
!140 = !DILocation(line: 3, column: 31, scope: !135)
!141 = !{i64 12228}
!142 = !DILocation(line: 3, column: 71, scope: !135)
