; ModuleID = '../right/guarded.c'
source_filename = "../right/guarded.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.maybe = type { i64, i64 }

@.str = private unnamed_addr constant [5 x i8] c"best\00", align 1

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind willreturn writeonly
define void @find(%struct.maybe* nocapture %0, i64 signext %1) local_unnamed_addr #0 !dbg !8 {
  call void @llvm.dbg.value(metadata %struct.maybe* %0, metadata !18, metadata !DIExpression()), !dbg !20
  call void @llvm.dbg.value(metadata i64 %1, metadata !19, metadata !DIExpression()), !dbg !20
  %3 = srem i64 %1, 2, !dbg !21
  %4 = getelementptr inbounds %struct.maybe, %struct.maybe* %0, i64 0, i32 0, !dbg !22
  store i64 %3, i64* %4, align 8, !dbg !23, !tbaa !24
  %5 = icmp eq i64 %3, 0, !dbg !29
  br i1 %5, label %8, label %6, !dbg !31

6:                                                ; preds = %2
  %7 = getelementptr inbounds %struct.maybe, %struct.maybe* %0, i64 0, i32 1, !dbg !32
  store i64 %1, i64* %7, align 8, !dbg !33, !tbaa !34
  br label %8, !dbg !35

8:                                                ; preds = %6, %2
  ret void, !dbg !36
}

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind
define signext i32 @main() local_unnamed_addr #2 !dbg !37 {
  %1 = alloca %struct.maybe, align 8
  call void @llvm.dbg.value(metadata i64 0, metadata !43, metadata !DIExpression()), !dbg !49
  call void @llvm.dbg.value(metadata i64 0, metadata !44, metadata !DIExpression()), !dbg !50
  %2 = bitcast %struct.maybe* %1 to i8*
  %3 = getelementptr inbounds %struct.maybe, %struct.maybe* %1, i64 0, i32 0
  %4 = getelementptr inbounds %struct.maybe, %struct.maybe* %1, i64 0, i32 1
  call void @llvm.dbg.value(metadata i64 0, metadata !44, metadata !DIExpression()), !dbg !50
  call void @llvm.dbg.value(metadata i64 0, metadata !43, metadata !DIExpression()), !dbg !49
  call void @llvm.dbg.value(metadata i64 undef, metadata !42, metadata !DIExpression()), !dbg !49
  br label %6, !dbg !51

5:                                                ; preds = %6
  call fastcc void @show(i64 signext %20) #6, !dbg !52
  ret i32 0, !dbg !53

6:                                                ; preds = %0, %6
  %7 = phi i64 [ 0, %0 ], [ %22, %6 ]
  %8 = phi i64 [ 0, %0 ], [ %21, %6 ]
  %9 = phi i64 [ undef, %0 ], [ %20, %6 ]
  call void @llvm.dbg.value(metadata i64 %7, metadata !44, metadata !DIExpression()), !dbg !50
  call void @llvm.dbg.value(metadata i64 %8, metadata !43, metadata !DIExpression()), !dbg !49
  call void @llvm.dbg.value(metadata i64 %9, metadata !42, metadata !DIExpression()), !dbg !49
  call void @llvm.lifetime.start.p0i8(i64 16, i8* nonnull %2) #7, !dbg !54
  call void @llvm.dbg.declare(metadata %struct.maybe* %1, metadata !46, metadata !DIExpression()), !dbg !55
  call void @find(%struct.maybe* nonnull %1, i64 signext %7) #6, !dbg !56
  %10 = load i64, i64* %3, align 8, !dbg !57, !tbaa !24
  %11 = load i64, i64* %4, align 8, !dbg !59, !tbaa !34
  %12 = icmp sgt i64 %11, 0, !dbg !60
  %13 = zext i1 %12 to i64, !dbg !61
  %14 = and i64 %10, %13, !dbg !62
  %15 = icmp eq i64 %14, 0, !dbg !62
  %16 = icmp eq i64 %8, 0, !dbg !63
  %17 = icmp sgt i64 %11, %9, !dbg !63
  %18 = select i1 %16, i1 true, i1 %17, !dbg !63
  %19 = select i1 %18, i64 %11, i64 %9, !dbg !63
  %20 = select i1 %15, i64 %9, i64 %19, !dbg !63
  %21 = select i1 %15, i64 %8, i64 1, !dbg !63
  call void @llvm.dbg.value(metadata i64 %21, metadata !43, metadata !DIExpression()), !dbg !49
  call void @llvm.dbg.value(metadata i64 %20, metadata !42, metadata !DIExpression()), !dbg !49
  call void @llvm.lifetime.end.p0i8(i64 16, i8* nonnull %2) #7, !dbg !64
  %22 = add nuw nsw i64 %7, 1, !dbg !65
  call void @llvm.dbg.value(metadata i64 %22, metadata !44, metadata !DIExpression()), !dbg !50
  %23 = icmp eq i64 %22, 4, !dbg !66
  br i1 %23, label %5, label %6, !dbg !51, !llvm.loop !67
}

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.start.p0i8(i64 immarg, i8* nocapture) #3

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.end.p0i8(i64 immarg, i8* nocapture) #3

; Function Attrs: noinline nounwind optnone
define internal fastcc void @show(i64 signext %0) unnamed_addr #4 !dbg !71 {
  %2 = alloca i8*, align 8
  %3 = alloca i64, align 8
  store i8* getelementptr inbounds ([5 x i8], [5 x i8]* @.str, i64 0, i64 0), i8** %2, align 8, !tbaa !81
  call void @llvm.dbg.declare(metadata i8** %2, metadata !79, metadata !DIExpression()), !dbg !83
  store i64 %0, i64* %3, align 8, !tbaa !84
  call void @llvm.dbg.declare(metadata i64* %3, metadata !80, metadata !DIExpression()), !dbg !85
  br label %4, !dbg !86

4:                                                ; preds = %8, %1
  %5 = load i8*, i8** %2, align 8, !dbg !87, !tbaa !81
  %6 = load i8, i8* %5, align 1, !dbg !88, !tbaa !89
  %7 = icmp ne i8 %6, 0, !dbg !86
  br i1 %7, label %8, label %13, !dbg !86

8:                                                ; preds = %4
  %9 = load i8*, i8** %2, align 8, !dbg !90, !tbaa !81
  %10 = getelementptr inbounds i8, i8* %9, i32 1, !dbg !90
  store i8* %10, i8** %2, align 8, !dbg !90, !tbaa !81
  %11 = load i8, i8* %9, align 1, !dbg !91, !tbaa !89
  %12 = sext i8 %11 to i64, !dbg !91
  call fastcc void @put_char(i64 signext %12) #6, !dbg !92
  br label %4, !dbg !86, !llvm.loop !93

13:                                               ; preds = %4
  call fastcc void @put_char(i64 signext 61) #6, !dbg !95
  %14 = load i64, i64* %3, align 8, !dbg !96, !tbaa !84
  call fastcc void @put_dec(i64 signext %14) #6, !dbg !97
  call fastcc void @put_char(i64 signext 10) #6, !dbg !98
  ret void, !dbg !99
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @put_char(i64 signext %0) unnamed_addr #4 !dbg !100 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8, !tbaa !84
  call void @llvm.dbg.declare(metadata i64* %2, metadata !104, metadata !DIExpression()), !dbg !105
  %3 = load i64, i64* %2, align 8, !dbg !106, !tbaa !84
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #7, !dbg !107, !srcloc !108
  ret void, !dbg !109
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @put_dec(i64 signext %0) unnamed_addr #4 !dbg !110 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8, !tbaa !84
  call void @llvm.dbg.declare(metadata i64* %2, metadata !112, metadata !DIExpression()), !dbg !113
  %3 = load i64, i64* %2, align 8, !dbg !114, !tbaa !84
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #7, !dbg !115, !srcloc !116
  ret void, !dbg !117
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.value(metadata, metadata, metadata) #5

attributes #0 = { mustprogress nofree noinline norecurse nosync nounwind willreturn writeonly "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { mustprogress nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { noinline nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #3 = { argmemonly mustprogress nofree nosync nounwind willreturn }
attributes #4 = { noinline nounwind optnone "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #5 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #6 = { nobuiltin "no-builtins" }
attributes #7 = { nounwind }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!3, !4, !5, !6}
!llvm.ident = !{!7}

!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1, producer: "Debian clang version 13.0.1-11+b2", isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, enums: !2, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "../right/guarded.c", directory: ".")
!2 = !{}
!3 = !{i32 7, !"Dwarf Version", i32 4}
!4 = !{i32 2, !"Debug Info Version", i32 3}
!5 = !{i32 1, !"wchar_size", i32 4}
!6 = !{i32 7, !"PIC Level", i32 1}
!7 = !{!"Debian clang version 13.0.1-11+b2"}
!8 = distinct !DISubprogram(name: "find", scope: !1, file: !1, line: 6, type: !9, scopeLine: 7, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !17)
!9 = !DISubroutineType(types: !10)
!10 = !{null, !11, !15}
!11 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!12 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "maybe", file: !1, line: 4, size: 128, elements: !13)
!13 = !{!14, !16}
!14 = !DIDerivedType(tag: DW_TAG_member, name: "has", scope: !12, file: !1, line: 4, baseType: !15, size: 64)
!15 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!16 = !DIDerivedType(tag: DW_TAG_member, name: "value", scope: !12, file: !1, line: 4, baseType: !15, size: 64, offset: 64)
!17 = !{!18, !19}
!18 = !DILocalVariable(name: "result", arg: 1, scope: !8, file: !1, line: 6, type: !11)
!19 = !DILocalVariable(name: "key", arg: 2, scope: !8, file: !1, line: 6, type: !15)
!20 = !DILocation(line: 0, scope: !8)
!21 = !DILocation(line: 8, column: 20, scope: !8)
!22 = !DILocation(line: 8, column: 10, scope: !8)
!23 = !DILocation(line: 8, column: 14, scope: !8)
!24 = !{!25, !26, i64 0}
!25 = !{!"maybe", !26, i64 0, !26, i64 8}
!26 = !{!"long", !27, i64 0}
!27 = !{!"omnipotent char", !28, i64 0}
!28 = !{!"Simple C/C++ TBAA"}
!29 = !DILocation(line: 9, column: 6, scope: !30)
!30 = distinct !DILexicalBlock(scope: !8, file: !1, line: 9, column: 6)
!31 = !DILocation(line: 9, column: 6, scope: !8)
!32 = !DILocation(line: 10, column: 11, scope: !30)
!33 = !DILocation(line: 10, column: 17, scope: !30)
!34 = !{!25, !26, i64 8}
!35 = !DILocation(line: 10, column: 3, scope: !30)
!36 = !DILocation(line: 11, column: 1, scope: !8)
!37 = distinct !DISubprogram(name: "main", scope: !1, file: !1, line: 13, type: !38, scopeLine: 14, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !41)
!38 = !DISubroutineType(types: !39)
!39 = !{!40}
!40 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!41 = !{!42, !43, !44, !46}
!42 = !DILocalVariable(name: "best", scope: !37, file: !1, line: 15, type: !15)
!43 = !DILocalVariable(name: "has_best", scope: !37, file: !1, line: 15, type: !15)
!44 = !DILocalVariable(name: "key", scope: !45, file: !1, line: 16, type: !15)
!45 = distinct !DILexicalBlock(scope: !37, file: !1, line: 16, column: 2)
!46 = !DILocalVariable(name: "found", scope: !47, file: !1, line: 17, type: !12)
!47 = distinct !DILexicalBlock(scope: !48, file: !1, line: 16, column: 37)
!48 = distinct !DILexicalBlock(scope: !45, file: !1, line: 16, column: 2)
!49 = !DILocation(line: 0, scope: !37)
!50 = !DILocation(line: 0, scope: !45)
!51 = !DILocation(line: 16, column: 2, scope: !45)
!52 = !DILocation(line: 24, column: 2, scope: !37)
!53 = !DILocation(line: 25, column: 2, scope: !37)
!54 = !DILocation(line: 17, column: 3, scope: !47)
!55 = !DILocation(line: 17, column: 16, scope: !47)
!56 = !DILocation(line: 18, column: 3, scope: !47)
!57 = !DILocation(line: 19, column: 13, scope: !58)
!58 = distinct !DILexicalBlock(scope: !47, file: !1, line: 19, column: 7)
!59 = !DILocation(line: 19, column: 26, scope: !58)
!60 = !DILocation(line: 19, column: 32, scope: !58)
!61 = !DILocation(line: 19, column: 19, scope: !58)
!62 = !DILocation(line: 19, column: 17, scope: !58)
!63 = !DILocation(line: 19, column: 37, scope: !58)
!64 = !DILocation(line: 23, column: 2, scope: !48)
!65 = !DILocation(line: 16, column: 33, scope: !48)
!66 = !DILocation(line: 16, column: 25, scope: !48)
!67 = distinct !{!67, !51, !68, !69, !70}
!68 = !DILocation(line: 23, column: 2, scope: !45)
!69 = !{!"llvm.loop.mustprogress"}
!70 = !{!"llvm.loop.unroll.disable"}
!71 = distinct !DISubprogram(name: "show", scope: !72, file: !72, line: 5, type: !73, scopeLine: 6, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !78)
!72 = !DIFile(filename: "../right/out.h", directory: ".")
!73 = !DISubroutineType(types: !74)
!74 = !{null, !75, !15}
!75 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !76, size: 64)
!76 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !77)
!77 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!78 = !{!79, !80}
!79 = !DILocalVariable(name: "label", arg: 1, scope: !71, file: !72, line: 5, type: !75)
!80 = !DILocalVariable(name: "v", arg: 2, scope: !71, file: !72, line: 5, type: !15)
!81 = !{!82, !82, i64 0}
!82 = !{!"any pointer", !27, i64 0}
!83 = !DILocation(line: 5, column: 30, scope: !71)
!84 = !{!26, !26, i64 0}
!85 = !DILocation(line: 5, column: 42, scope: !71)
!86 = !DILocation(line: 7, column: 2, scope: !71)
!87 = !DILocation(line: 7, column: 10, scope: !71)
!88 = !DILocation(line: 7, column: 9, scope: !71)
!89 = !{!27, !27, i64 0}
!90 = !DILocation(line: 8, column: 18, scope: !71)
!91 = !DILocation(line: 8, column: 12, scope: !71)
!92 = !DILocation(line: 8, column: 3, scope: !71)
!93 = distinct !{!93, !86, !94, !69, !70}
!94 = !DILocation(line: 8, column: 20, scope: !71)
!95 = !DILocation(line: 9, column: 2, scope: !71)
!96 = !DILocation(line: 10, column: 10, scope: !71)
!97 = !DILocation(line: 10, column: 2, scope: !71)
!98 = !DILocation(line: 11, column: 2, scope: !71)
!99 = !DILocation(line: 12, column: 1, scope: !71)
!100 = distinct !DISubprogram(name: "put_char", scope: !72, file: !72, line: 2, type: !101, scopeLine: 2, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !103)
!101 = !DISubroutineType(types: !102)
!102 = !{null, !15}
!103 = !{!104}
!104 = !DILocalVariable(name: "c", arg: 1, scope: !100, file: !72, line: 2, type: !15)
!105 = !DILocation(line: 2, column: 27, scope: !100)
!106 = !DILocation(line: 2, column: 67, scope: !100)
!107 = !DILocation(line: 2, column: 32, scope: !100)
!108 = !{i64 12105}
!109 = !DILocation(line: 2, column: 72, scope: !100)
!110 = distinct !DISubprogram(name: "put_dec", scope: !72, file: !72, line: 3, type: !101, scopeLine: 3, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !111)
!111 = !{!112}
!112 = !DILocalVariable(name: "v", arg: 1, scope: !110, file: !72, line: 3, type: !15)
!113 = !DILocation(line: 3, column: 26, scope: !110)
!114 = !DILocation(line: 3, column: 66, scope: !110)
!115 = !DILocation(line: 3, column: 31, scope: !110)
!116 = !{i64 12177}
!117 = !DILocation(line: 3, column: 71, scope: !110)
