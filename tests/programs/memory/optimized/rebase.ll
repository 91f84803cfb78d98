; ModuleID = '../right/rebase.c'
source_filename = "../right/rebase.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@.str = private unnamed_addr constant [6 x i8] c"moved\00", align 1

; Function Attrs: noinline nounwind
define signext i32 @main() local_unnamed_addr #0 !dbg !12 {
  %1 = alloca [4 x i64], align 8
  %2 = alloca [4 x i64], align 8
  %3 = bitcast [4 x i64]* %1 to i8*, !dbg !26
  call void @llvm.lifetime.start.p0i8(i64 32, i8* nonnull %3) #5, !dbg !26
  call void @llvm.dbg.declare(metadata [4 x i64]* %1, metadata !17, metadata !DIExpression()), !dbg !27
  %4 = bitcast [4 x i64]* %2 to i8*, !dbg !26
  call void @llvm.lifetime.start.p0i8(i64 32, i8* nonnull %4) #5, !dbg !26
  call void @llvm.dbg.declare(metadata [4 x i64]* %2, metadata !21, metadata !DIExpression()), !dbg !28
  call void @llvm.dbg.value(metadata i64 0, metadata !22, metadata !DIExpression()), !dbg !29
  br label %14, !dbg !30

5:                                                ; preds = %14
  %6 = getelementptr inbounds [4 x i64], [4 x i64]* %1, i64 0, i64 2, !dbg !31
  %7 = ptrtoint i64* %6 to i64, !dbg !32
  call void @llvm.dbg.value(metadata i64 %7, metadata !24, metadata !DIExpression()), !dbg !33
  %8 = ptrtoint [4 x i64]* %2 to i64, !dbg !34
  %9 = ptrtoint [4 x i64]* %1 to i64, !dbg !35
  %10 = sub i64 %8, %9, !dbg !36
  call void @llvm.dbg.value(metadata i64 %10, metadata !25, metadata !DIExpression()), !dbg !33
  %11 = add i64 %10, %7, !dbg !37
  %12 = inttoptr i64 %11 to i64*, !dbg !38
  %13 = load i64, i64* %12, align 8, !dbg !39, !tbaa !40
  call fastcc void @show(i64 signext %13) #6, !dbg !44
  call void @llvm.lifetime.end.p0i8(i64 32, i8* nonnull %4) #5, !dbg !45
  call void @llvm.lifetime.end.p0i8(i64 32, i8* nonnull %3) #5, !dbg !45
  ret i32 0, !dbg !46

14:                                               ; preds = %0, %14
  %15 = phi i64 [ 0, %0 ], [ %18, %14 ]
  call void @llvm.dbg.value(metadata i64 %15, metadata !22, metadata !DIExpression()), !dbg !29
  %16 = getelementptr inbounds [4 x i64], [4 x i64]* %2, i64 0, i64 %15, !dbg !47
  store i64 %15, i64* %16, align 8, !dbg !49, !tbaa !40
  %17 = getelementptr inbounds [4 x i64], [4 x i64]* %1, i64 0, i64 %15, !dbg !50
  store i64 %15, i64* %17, align 8, !dbg !51, !tbaa !40
  %18 = add nuw nsw i64 %15, 1, !dbg !52
  call void @llvm.dbg.value(metadata i64 %18, metadata !22, metadata !DIExpression()), !dbg !29
  %19 = icmp eq i64 %18, 4, !dbg !53
  br i1 %19, label %5, label %14, !dbg !30, !llvm.loop !54
}

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.start.p0i8(i64 immarg, i8* nocapture) #1

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #2

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.end.p0i8(i64 immarg, i8* nocapture) #1

; Function Attrs: noinline nounwind optnone
define internal fastcc void @show(i64 signext %0) unnamed_addr #3 !dbg !58 {
  %2 = alloca i8*, align 8
  %3 = alloca i64, align 8
  store i8* getelementptr inbounds ([6 x i8], [6 x i8]* @.str, i64 0, i64 0), i8** %2, align 8, !tbaa !68
  call void @llvm.dbg.declare(metadata i8** %2, metadata !66, metadata !DIExpression()), !dbg !70
  store i64 %0, i64* %3, align 8, !tbaa !40
  call void @llvm.dbg.declare(metadata i64* %3, metadata !67, metadata !DIExpression()), !dbg !71
  br label %4, !dbg !72

4:                                                ; preds = %8, %1
  %5 = load i8*, i8** %2, align 8, !dbg !73, !tbaa !68
  %6 = load i8, i8* %5, align 1, !dbg !74, !tbaa !75
  %7 = icmp ne i8 %6, 0, !dbg !72
  br i1 %7, label %8, label %13, !dbg !72

8:                                                ; preds = %4
  %9 = load i8*, i8** %2, align 8, !dbg !76, !tbaa !68
  %10 = getelementptr inbounds i8, i8* %9, i32 1, !dbg !76
  store i8* %10, i8** %2, align 8, !dbg !76, !tbaa !68
  %11 = load i8, i8* %9, align 1, !dbg !77, !tbaa !75
  %12 = sext i8 %11 to i64, !dbg !77
  call fastcc void @put_char(i64 signext %12) #6, !dbg !78
  br label %4, !dbg !72, !llvm.loop !79

13:                                               ; preds = %4
  call fastcc void @put_char(i64 signext 61) #6, !dbg !81
  %14 = load i64, i64* %3, align 8, !dbg !82, !tbaa !40
  call fastcc void @put_dec(i64 signext %14) #6, !dbg !83
  call fastcc void @put_char(i64 signext 10) #6, !dbg !84
  ret void, !dbg !85
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @put_char(i64 signext %0) unnamed_addr #3 !dbg !86 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8, !tbaa !40
  call void @llvm.dbg.declare(metadata i64* %2, metadata !90, metadata !DIExpression()), !dbg !91
  %3 = load i64, i64* %2, align 8, !dbg !92, !tbaa !40
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #5, !dbg !93, !srcloc !94
  ret void, !dbg !95
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @put_dec(i64 signext %0) unnamed_addr #3 !dbg !96 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8, !tbaa !40
  call void @llvm.dbg.declare(metadata i64* %2, metadata !98, metadata !DIExpression()), !dbg !99
  %3 = load i64, i64* %2, align 8, !dbg !100, !tbaa !40
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #5, !dbg !101, !srcloc !102
  ret void, !dbg !103
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.value(metadata, metadata, metadata) #4

attributes #0 = { noinline nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { argmemonly mustprogress nofree nosync nounwind willreturn }
attributes #2 = { mustprogress nofree nosync nounwind readnone speculatable willreturn }
attributes #3 = { noinline nounwind optnone "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #4 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #5 = { nounwind }
attributes #6 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!7, !8, !9, !10}
!llvm.ident = !{!11}

!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1, producer: "Debian clang version 13.0.1-11+b2", isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, enums: !2, retainedTypes: !3, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "../right/rebase.c", directory: ".")
!2 = !{}
!3 = !{!4, !5}
!4 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!7 = !{i32 7, !"Dwarf Version", i32 4}
!8 = !{i32 2, !"Debug Info Version", i32 3}
!9 = !{i32 1, !"wchar_size", i32 4}
!10 = !{i32 7, !"PIC Level", i32 1}
!11 = !{!"Debian clang version 13.0.1-11+b2"}
!12 = distinct !DISubprogram(name: "main", scope: !1, file: !1, line: 4, type: !13, scopeLine: 5, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !16)
!13 = !DISubroutineType(types: !14)
!14 = !{!15}
!15 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!16 = !{!17, !21, !22, !24, !25}
!17 = !DILocalVariable(name: "a", scope: !12, file: !1, line: 6, type: !18)
!18 = !DICompositeType(tag: DW_TAG_array_type, baseType: !6, size: 256, elements: !19)
!19 = !{!20}
!20 = !DISubrange(count: 4)
!21 = !DILocalVariable(name: "b", scope: !12, file: !1, line: 6, type: !18)
!22 = !DILocalVariable(name: "i", scope: !23, file: !1, line: 7, type: !6)
!23 = distinct !DILexicalBlock(scope: !12, file: !1, line: 7, column: 2)
!24 = !DILocalVariable(name: "cursor", scope: !12, file: !1, line: 9, type: !4)
!25 = !DILocalVariable(name: "distance", scope: !12, file: !1, line: 10, type: !4)
!26 = !DILocation(line: 6, column: 2, scope: !12)
!27 = !DILocation(line: 6, column: 7, scope: !12)
!28 = !DILocation(line: 6, column: 13, scope: !12)
!29 = !DILocation(line: 0, scope: !23)
!30 = !DILocation(line: 7, column: 2, scope: !23)
!31 = !DILocation(line: 9, column: 42, scope: !12)
!32 = !DILocation(line: 9, column: 25, scope: !12)
!33 = !DILocation(line: 0, scope: !12)
!34 = !DILocation(line: 10, column: 27, scope: !12)
!35 = !DILocation(line: 10, column: 47, scope: !12)
!36 = !DILocation(line: 10, column: 45, scope: !12)
!37 = !DILocation(line: 11, column: 34, scope: !12)
!38 = !DILocation(line: 11, column: 17, scope: !12)
!39 = !DILocation(line: 11, column: 16, scope: !12)
!40 = !{!41, !41, i64 0}
!41 = !{!"long", !42, i64 0}
!42 = !{!"omnipotent char", !43, i64 0}
!43 = !{!"Simple C/C++ TBAA"}
!44 = !DILocation(line: 11, column: 2, scope: !12)
!45 = !DILocation(line: 13, column: 1, scope: !12)
!46 = !DILocation(line: 12, column: 2, scope: !12)
!47 = !DILocation(line: 8, column: 10, scope: !48)
!48 = distinct !DILexicalBlock(scope: !23, file: !1, line: 7, column: 2)
!49 = !DILocation(line: 8, column: 15, scope: !48)
!50 = !DILocation(line: 8, column: 3, scope: !48)
!51 = !DILocation(line: 8, column: 8, scope: !48)
!52 = !DILocation(line: 7, column: 27, scope: !48)
!53 = !DILocation(line: 7, column: 21, scope: !48)
!54 = distinct !{!54, !30, !55, !56, !57}
!55 = !DILocation(line: 8, column: 17, scope: !23)
!56 = !{!"llvm.loop.mustprogress"}
!57 = !{!"llvm.loop.unroll.disable"}
!58 = distinct !DISubprogram(name: "show", scope: !59, file: !59, line: 5, type: !60, scopeLine: 6, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !65)
!59 = !DIFile(filename: "../right/out.h", directory: ".")
!60 = !DISubroutineType(types: !61)
!61 = !{null, !62, !6}
!62 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !63, size: 64)
!63 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !64)
!64 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!65 = !{!66, !67}
!66 = !DILocalVariable(name: "label", arg: 1, scope: !58, file: !59, line: 5, type: !62)
!67 = !DILocalVariable(name: "v", arg: 2, scope: !58, file: !59, line: 5, type: !6)
!68 = !{!69, !69, i64 0}
!69 = !{!"any pointer", !42, i64 0}
!70 = !DILocation(line: 5, column: 30, scope: !58)
!71 = !DILocation(line: 5, column: 42, scope: !58)
!72 = !DILocation(line: 7, column: 2, scope: !58)
!73 = !DILocation(line: 7, column: 10, scope: !58)
!74 = !DILocation(line: 7, column: 9, scope: !58)
!75 = !{!42, !42, i64 0}
!76 = !DILocation(line: 8, column: 18, scope: !58)
!77 = !DILocation(line: 8, column: 12, scope: !58)
!78 = !DILocation(line: 8, column: 3, scope: !58)
!79 = distinct !{!79, !72, !80, !56, !57}
!80 = !DILocation(line: 8, column: 20, scope: !58)
!81 = !DILocation(line: 9, column: 2, scope: !58)
!82 = !DILocation(line: 10, column: 10, scope: !58)
!83 = !DILocation(line: 10, column: 2, scope: !58)
!84 = !DILocation(line: 11, column: 2, scope: !58)
!85 = !DILocation(line: 12, column: 1, scope: !58)
!86 = distinct !DISubprogram(name: "put_char", scope: !59, file: !59, line: 2, type: !87, scopeLine: 2, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !89)
!87 = !DISubroutineType(types: !88)
!88 = !{null, !6}
!89 = !{!90}
!90 = !DILocalVariable(name: "c", arg: 1, scope: !86, file: !59, line: 2, type: !6)
!91 = !DILocation(line: 2, column: 27, scope: !86)
!92 = !DILocation(line: 2, column: 67, scope: !86)
!93 = !DILocation(line: 2, column: 32, scope: !86)
!94 = !{i64 11939}
!95 = !DILocation(line: 2, column: 72, scope: !86)
!96 = distinct !DISubprogram(name: "put_dec", scope: !59, file: !59, line: 3, type: !87, scopeLine: 3, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !97)
!97 = !{!98}
!98 = !DILocalVariable(name: "v", arg: 1, scope: !96, file: !59, line: 3, type: !6)
!99 = !DILocation(line: 3, column: 26, scope: !96)
!100 = !DILocation(line: 3, column: 66, scope: !96)
!101 = !DILocation(line: 3, column: 31, scope: !96)
!102 = !{i64 12011}
!103 = !DILocation(line: 3, column: 71, scope: !96)
