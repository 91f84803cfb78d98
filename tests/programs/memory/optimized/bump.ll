; ModuleID = '../right/bump.c'
source_filename = "../right/bump.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@arena = global [64 x i64] zeroinitializer, align 8, !dbg !0
@used = local_unnamed_addr global i64 0, align 8, !dbg !6
@.str = private unnamed_addr constant [7 x i8] c"number\00", align 1

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind willreturn
define nonnull i8* @malloc(i64 zeroext %0) local_unnamed_addr #0 !dbg !17 {
  call void @llvm.dbg.value(metadata i64 %0, metadata !23, metadata !DIExpression()), !dbg !26
  %2 = load i64, i64* @used, align 8, !dbg !27, !tbaa !28
  %3 = getelementptr inbounds [64 x i64], [64 x i64]* @arena, i64 0, i64 %2, !dbg !32
  call void @llvm.dbg.value(metadata i64* %3, metadata !24, metadata !DIExpression()), !dbg !26
  %4 = add i64 %0, 7, !dbg !33
  %5 = lshr i64 %4, 3, !dbg !34
  %6 = add i64 %2, %5, !dbg !35
  store i64 %6, i64* @used, align 8, !dbg !35, !tbaa !28
  %7 = bitcast i64* %3 to i8*, !dbg !36
  ret i8* %7, !dbg !37
}

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind readnone willreturn
define void @free(i8* nocapture %0) local_unnamed_addr #2 !dbg !38 {
  call void @llvm.dbg.value(metadata i8* undef, metadata !42, metadata !DIExpression()), !dbg !43
  ret void, !dbg !44
}

; Function Attrs: noinline nounwind
define signext i32 @main() local_unnamed_addr #3 !dbg !45 {
  %1 = call i8* @malloc(i64 zeroext 8) #6, !dbg !51
  %2 = bitcast i8* %1 to i64*, !dbg !51
  call void @llvm.dbg.value(metadata i64* %2, metadata !50, metadata !DIExpression()), !dbg !52
  store i64 7, i64* %2, align 8, !dbg !53, !tbaa !28
  call fastcc void @show() #6, !dbg !54
  ret i32 0, !dbg !55
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @show() unnamed_addr #4 !dbg !56 {
  %1 = alloca i8*, align 8
  %2 = alloca i64, align 8
  store i8* getelementptr inbounds ([7 x i8], [7 x i8]* @.str, i64 0, i64 0), i8** %1, align 8, !tbaa !66
  call void @llvm.dbg.declare(metadata i8** %1, metadata !64, metadata !DIExpression()), !dbg !68
  store i64 7, i64* %2, align 8, !tbaa !28
  call void @llvm.dbg.declare(metadata i64* %2, metadata !65, metadata !DIExpression()), !dbg !69
  br label %3, !dbg !70

3:                                                ; preds = %7, %0
  %4 = load i8*, i8** %1, align 8, !dbg !71, !tbaa !66
  %5 = load i8, i8* %4, align 1, !dbg !72, !tbaa !73
  %6 = icmp ne i8 %5, 0, !dbg !70
  br i1 %6, label %7, label %12, !dbg !70

7:                                                ; preds = %3
  %8 = load i8*, i8** %1, align 8, !dbg !74, !tbaa !66
  %9 = getelementptr inbounds i8, i8* %8, i32 1, !dbg !74
  store i8* %9, i8** %1, align 8, !dbg !74, !tbaa !66
  %10 = load i8, i8* %8, align 1, !dbg !75, !tbaa !73
  %11 = sext i8 %10 to i64, !dbg !75
  call fastcc void @put_char(i64 signext %11) #6, !dbg !76
  br label %3, !dbg !70, !llvm.loop !77

12:                                               ; preds = %3
  call fastcc void @put_char(i64 signext 61) #6, !dbg !81
  %13 = load i64, i64* %2, align 8, !dbg !82, !tbaa !28
  call fastcc void @put_dec(i64 signext %13) #6, !dbg !83
  call fastcc void @put_char(i64 signext 10) #6, !dbg !84
  ret void, !dbg !85
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @put_char(i64 signext %0) unnamed_addr #4 !dbg !86 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8, !tbaa !28
  call void @llvm.dbg.declare(metadata i64* %2, metadata !90, metadata !DIExpression()), !dbg !91
  %3 = load i64, i64* %2, align 8, !dbg !92, !tbaa !28
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #7, !dbg !93, !srcloc !94
  ret void, !dbg !95
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @put_dec(i64 signext %0) unnamed_addr #4 !dbg !96 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8, !tbaa !28
  call void @llvm.dbg.declare(metadata i64* %2, metadata !98, metadata !DIExpression()), !dbg !99
  %3 = load i64, i64* %2, align 8, !dbg !100, !tbaa !28
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #7, !dbg !101, !srcloc !102
  ret void, !dbg !103
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.value(metadata, metadata, metadata) #5

attributes #0 = { mustprogress nofree noinline norecurse nosync nounwind willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { mustprogress nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { mustprogress nofree noinline norecurse nosync nounwind readnone willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #3 = { noinline nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #4 = { noinline nounwind optnone "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #5 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #6 = { nobuiltin "no-builtins" }
attributes #7 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!12, !13, !14, !15}
!llvm.ident = !{!16}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "arena", scope: !2, file: !3, line: 4, type: !9, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, globals: !5, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "../right/bump.c", directory: ".")
!4 = !{}
!5 = !{!0, !6}
!6 = !DIGlobalVariableExpression(var: !7, expr: !DIExpression())
!7 = distinct !DIGlobalVariable(name: "used", scope: !2, file: !3, line: 5, type: !8, isLocal: false, isDefinition: true)
!8 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!9 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 4096, elements: !10)
!10 = !{!11}
!11 = !DISubrange(count: 64)
!12 = !{i32 7, !"Dwarf Version", i32 4}
!13 = !{i32 2, !"Debug Info Version", i32 3}
!14 = !{i32 1, !"wchar_size", i32 4}
!15 = !{i32 7, !"PIC Level", i32 1}
!16 = !{!"Debian clang version 13.0.1-11+b2"}
!17 = distinct !DISubprogram(name: "malloc", scope: !3, file: !3, line: 7, type: !18, scopeLine: 8, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !22)
!18 = !DISubroutineType(types: !19)
!19 = !{!20, !21}
!20 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!21 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!22 = !{!23, !24}
!23 = !DILocalVariable(name: "size", arg: 1, scope: !17, file: !3, line: 7, type: !21)
!24 = !DILocalVariable(name: "block", scope: !17, file: !3, line: 9, type: !25)
!25 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!26 = !DILocation(line: 0, scope: !17)
!27 = !DILocation(line: 9, column: 23, scope: !17)
!28 = !{!29, !29, i64 0}
!29 = !{!"long", !30, i64 0}
!30 = !{!"omnipotent char", !31, i64 0}
!31 = !{!"Simple C/C++ TBAA"}
!32 = !DILocation(line: 9, column: 17, scope: !17)
!33 = !DILocation(line: 10, column: 16, scope: !17)
!34 = !DILocation(line: 10, column: 21, scope: !17)
!35 = !DILocation(line: 10, column: 7, scope: !17)
!36 = !DILocation(line: 11, column: 9, scope: !17)
!37 = !DILocation(line: 11, column: 2, scope: !17)
!38 = distinct !DISubprogram(name: "free", scope: !3, file: !3, line: 14, type: !39, scopeLine: 15, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !41)
!39 = !DISubroutineType(types: !40)
!40 = !{null, !20}
!41 = !{!42}
!42 = !DILocalVariable(name: "block", arg: 1, scope: !38, file: !3, line: 14, type: !20)
!43 = !DILocation(line: 0, scope: !38)
!44 = !DILocation(line: 16, column: 1, scope: !38)
!45 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 18, type: !46, scopeLine: 19, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !49)
!46 = !DISubroutineType(types: !47)
!47 = !{!48}
!48 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!49 = !{!50}
!50 = !DILocalVariable(name: "number", scope: !45, file: !3, line: 20, type: !25)
!51 = !DILocation(line: 20, column: 17, scope: !45)
!52 = !DILocation(line: 0, scope: !45)
!53 = !DILocation(line: 21, column: 10, scope: !45)
!54 = !DILocation(line: 22, column: 2, scope: !45)
!55 = !DILocation(line: 24, column: 2, scope: !45)
!56 = distinct !DISubprogram(name: "show", scope: !57, file: !57, line: 5, type: !58, scopeLine: 6, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !63)
!57 = !DIFile(filename: "../right/out.h", directory: ".")
!58 = !DISubroutineType(types: !59)
!59 = !{null, !60, !8}
!60 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !61, size: 64)
!61 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !62)
!62 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!63 = !{!64, !65}
!64 = !DILocalVariable(name: "label", arg: 1, scope: !56, file: !57, line: 5, type: !60)
!65 = !DILocalVariable(name: "v", arg: 2, scope: !56, file: !57, line: 5, type: !8)
!66 = !{!67, !67, i64 0}
!67 = !{!"any pointer", !30, i64 0}
!68 = !DILocation(line: 5, column: 30, scope: !56)
!69 = !DILocation(line: 5, column: 42, scope: !56)
!70 = !DILocation(line: 7, column: 2, scope: !56)
!71 = !DILocation(line: 7, column: 10, scope: !56)
!72 = !DILocation(line: 7, column: 9, scope: !56)
!73 = !{!30, !30, i64 0}
!74 = !DILocation(line: 8, column: 18, scope: !56)
!75 = !DILocation(line: 8, column: 12, scope: !56)
!76 = !DILocation(line: 8, column: 3, scope: !56)
!77 = distinct !{!77, !70, !78, !79, !80}
!78 = !DILocation(line: 8, column: 20, scope: !56)
!79 = !{!"llvm.loop.mustprogress"}
!80 = !{!"llvm.loop.unroll.disable"}
!81 = !DILocation(line: 9, column: 2, scope: !56)
!82 = !DILocation(line: 10, column: 10, scope: !56)
!83 = !DILocation(line: 10, column: 2, scope: !56)
!84 = !DILocation(line: 11, column: 2, scope: !56)
!85 = !DILocation(line: 12, column: 1, scope: !56)
!86 = distinct !DISubprogram(name: "put_char", scope: !57, file: !57, line: 2, type: !87, scopeLine: 2, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !89)
!87 = !DISubroutineType(types: !88)
!88 = !{null, !8}
!89 = !{!90}
!90 = !DILocalVariable(name: "c", arg: 1, scope: !86, file: !57, line: 2, type: !8)
!91 = !DILocation(line: 2, column: 27, scope: !86)
!92 = !DILocation(line: 2, column: 67, scope: !86)
!93 = !DILocation(line: 2, column: 32, scope: !86)
!94 = !{i64 11934}
!95 = !DILocation(line: 2, column: 72, scope: !86)
!96 = distinct !DISubprogram(name: "put_dec", scope: !57, file: !57, line: 3, type: !87, scopeLine: 3, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !97)
!97 = !{!98}
!98 = !DILocalVariable(name: "v", arg: 1, scope: !96, file: !57, line: 3, type: !8)
!99 = !DILocation(line: 3, column: 26, scope: !96)
!100 = !DILocation(line: 3, column: 66, scope: !96)
!101 = !DILocation(line: 3, column: 31, scope: !96)
!102 = !{i64 12006}
!103 = !DILocation(line: 3, column: 71, scope: !96)
