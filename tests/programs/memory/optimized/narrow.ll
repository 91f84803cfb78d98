; ModuleID = '../right/narrow.c'
source_filename = "../right/narrow.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@.str = private unnamed_addr constant [4 x i8] c"low\00", align 1
@.str.1 = private unnamed_addr constant [7 x i8] c"window\00", align 1

; Function Attrs: noinline nounwind
define signext i32 @main() local_unnamed_addr #0 !dbg !8 {
  call void @llvm.dbg.value(metadata i8 97, metadata !13, metadata !DIExpression(DW_OP_LLVM_fragment, 0, 8)), !dbg !27
  call void @llvm.dbg.value(metadata i8 1, metadata !13, metadata !DIExpression(DW_OP_LLVM_fragment, 8, 8)), !dbg !27
  call fastcc void @put_char(i64 signext 353) #4, !dbg !28
  call fastcc void @show(i8* getelementptr inbounds ([4 x i8], [4 x i8]* @.str, i64 0, i64 0), i64 signext 1062) #4, !dbg !29
  call void @llvm.dbg.value(metadata i64 0, metadata !24, metadata !DIExpression()), !dbg !31
  call void @llvm.dbg.value(metadata i64 undef, metadata !23, metadata !DIExpression()), !dbg !27
  call void @llvm.dbg.value(metadata i32 undef, metadata !24, metadata !DIExpression()), !dbg !31
  call void @llvm.dbg.value(metadata i32 undef, metadata !23, metadata !DIExpression()), !dbg !27
  call void @llvm.dbg.value(metadata i32 undef, metadata !23, metadata !DIExpression(DW_OP_LLVM_arg, 0, DW_OP_constu, 8, DW_OP_shl, DW_OP_LLVM_arg, 1, DW_OP_or, DW_OP_stack_value)), !dbg !27
  call fastcc void @show(i8* getelementptr inbounds ([7 x i8], [7 x i8]* @.str.1, i64 0, i64 0), i64 signext 283686952306183) #4, !dbg !32
  ret i32 0, !dbg !33
}

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define internal fastcc void @put_char(i64 signext %0) unnamed_addr #2 !dbg !34 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8, !tbaa !40
  call void @llvm.dbg.declare(metadata i64* %2, metadata !39, metadata !DIExpression()), !dbg !44
  %3 = load i64, i64* %2, align 8, !dbg !45, !tbaa !40
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #5, !dbg !46, !srcloc !47
  ret void, !dbg !48
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @show(i8* %0, i64 signext %1) unnamed_addr #2 !dbg !49 {
  %3 = alloca i8*, align 8
  %4 = alloca i64, align 8
  store i8* %0, i8** %3, align 8, !tbaa !58
  call void @llvm.dbg.declare(metadata i8** %3, metadata !56, metadata !DIExpression()), !dbg !60
  store i64 %1, i64* %4, align 8, !tbaa !40
  call void @llvm.dbg.declare(metadata i64* %4, metadata !57, metadata !DIExpression()), !dbg !61
  br label %5, !dbg !62

5:                                                ; preds = %9, %2
  %6 = load i8*, i8** %3, align 8, !dbg !63, !tbaa !58
  %7 = load i8, i8* %6, align 1, !dbg !64, !tbaa !65
  %8 = icmp ne i8 %7, 0, !dbg !62
  br i1 %8, label %9, label %14, !dbg !62

9:                                                ; preds = %5
  %10 = load i8*, i8** %3, align 8, !dbg !66, !tbaa !58
  %11 = getelementptr inbounds i8, i8* %10, i32 1, !dbg !66
  store i8* %11, i8** %3, align 8, !dbg !66, !tbaa !58
  %12 = load i8, i8* %10, align 1, !dbg !67, !tbaa !65
  %13 = sext i8 %12 to i64, !dbg !67
  call fastcc void @put_char(i64 signext %13) #4, !dbg !68
  br label %5, !dbg !62, !llvm.loop !69

14:                                               ; preds = %5
  call fastcc void @put_char(i64 signext 61) #4, !dbg !73
  %15 = load i64, i64* %4, align 8, !dbg !74, !tbaa !40
  call fastcc void @put_dec(i64 signext %15) #4, !dbg !75
  call fastcc void @put_char(i64 signext 10) #4, !dbg !76
  ret void, !dbg !77
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @put_dec(i64 signext %0) unnamed_addr #2 !dbg !78 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8, !tbaa !40
  call void @llvm.dbg.declare(metadata i64* %2, metadata !80, metadata !DIExpression()), !dbg !81
  %3 = load i64, i64* %2, align 8, !dbg !82, !tbaa !40
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #5, !dbg !83, !srcloc !84
  ret void, !dbg !85
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.value(metadata, metadata, metadata) #3

attributes #0 = { noinline nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { mustprogress nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { noinline nounwind optnone "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #3 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #4 = { nobuiltin "no-builtins" }
attributes #5 = { nounwind }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!3, !4, !5, !6}
!llvm.ident = !{!7}

!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1, producer: "Debian clang version 13.0.1-11+b2", isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, enums: !2, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "../right/narrow.c", directory: ".")
!2 = !{}
!3 = !{i32 7, !"Dwarf Version", i32 4}
!4 = !{i32 2, !"Debug Info Version", i32 3}
!5 = !{i32 1, !"wchar_size", i32 4}
!6 = !{i32 7, !"PIC Level", i32 1}
!7 = !{!"Debian clang version 13.0.1-11+b2"}
!8 = distinct !DISubprogram(name: "main", scope: !1, file: !1, line: 6, type: !9, scopeLine: 7, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !12)
!9 = !DISubroutineType(types: !10)
!10 = !{!11}
!11 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!12 = !{!13, !23, !24}
!13 = !DILocalVariable(name: "word", scope: !8, file: !1, line: 8, type: !14)
!14 = distinct !DICompositeType(tag: DW_TAG_union_type, name: "word", file: !1, line: 4, size: 64, elements: !15)
!15 = !{!16, !18}
!16 = !DIDerivedType(tag: DW_TAG_member, name: "whole", scope: !14, file: !1, line: 4, baseType: !17, size: 64)
!17 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!18 = !DIDerivedType(tag: DW_TAG_member, name: "bytes", scope: !14, file: !1, line: 4, baseType: !19, size: 64)
!19 = !DICompositeType(tag: DW_TAG_array_type, baseType: !20, size: 64, elements: !21)
!20 = !DIBasicType(name: "unsigned char", size: 8, encoding: DW_ATE_unsigned_char)
!21 = !{!22}
!22 = !DISubrange(count: 8)
!23 = !DILocalVariable(name: "window", scope: !8, file: !1, line: 14, type: !17)
!24 = !DILocalVariable(name: "i", scope: !25, file: !1, line: 15, type: !26)
!25 = distinct !DILexicalBlock(scope: !8, file: !1, line: 15, column: 2)
!26 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!27 = !DILocation(line: 0, scope: !8)
!28 = !DILocation(line: 11, column: 2, scope: !8)
!29 = !DILocation(line: 13, column: 3, scope: !30)
!30 = distinct !DILexicalBlock(scope: !8, file: !1, line: 12, column: 6)
!31 = !DILocation(line: 0, scope: !25)
!32 = !DILocation(line: 17, column: 2, scope: !8)
!33 = !DILocation(line: 18, column: 2, scope: !8)
!34 = distinct !DISubprogram(name: "put_char", scope: !35, file: !35, line: 2, type: !36, scopeLine: 2, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !38)
!35 = !DIFile(filename: "../right/out.h", directory: ".")
!36 = !DISubroutineType(types: !37)
!37 = !{null, !26}
!38 = !{!39}
!39 = !DILocalVariable(name: "c", arg: 1, scope: !34, file: !35, line: 2, type: !26)
!40 = !{!41, !41, i64 0}
!41 = !{!"long", !42, i64 0}
!42 = !{!"omnipotent char", !43, i64 0}
!43 = !{!"Simple C/C++ TBAA"}
!44 = !DILocation(line: 2, column: 27, scope: !34)
!45 = !DILocation(line: 2, column: 67, scope: !34)
!46 = !DILocation(line: 2, column: 32, scope: !34)
!47 = !{i64 12022}
!48 = !DILocation(line: 2, column: 72, scope: !34)
!49 = distinct !DISubprogram(name: "show", scope: !35, file: !35, line: 5, type: !50, scopeLine: 6, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !55)
!50 = !DISubroutineType(types: !51)
!51 = !{null, !52, !26}
!52 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !53, size: 64)
!53 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !54)
!54 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!55 = !{!56, !57}
!56 = !DILocalVariable(name: "label", arg: 1, scope: !49, file: !35, line: 5, type: !52)
!57 = !DILocalVariable(name: "v", arg: 2, scope: !49, file: !35, line: 5, type: !26)
!58 = !{!59, !59, i64 0}
!59 = !{!"any pointer", !42, i64 0}
!60 = !DILocation(line: 5, column: 30, scope: !49)
!61 = !DILocation(line: 5, column: 42, scope: !49)
!62 = !DILocation(line: 7, column: 2, scope: !49)
!63 = !DILocation(line: 7, column: 10, scope: !49)
!64 = !DILocation(line: 7, column: 9, scope: !49)
!65 = !{!42, !42, i64 0}
!66 = !DILocation(line: 8, column: 18, scope: !49)
!67 = !DILocation(line: 8, column: 12, scope: !49)
!68 = !DILocation(line: 8, column: 3, scope: !49)
!69 = distinct !{!69, !62, !70, !71, !72}
!70 = !DILocation(line: 8, column: 20, scope: !49)
!71 = !{!"llvm.loop.mustprogress"}
!72 = !{!"llvm.loop.unroll.disable"}
!73 = !DILocation(line: 9, column: 2, scope: !49)
!74 = !DILocation(line: 10, column: 10, scope: !49)
!75 = !DILocation(line: 10, column: 2, scope: !49)
!76 = !DILocation(line: 11, column: 2, scope: !49)
!77 = !DILocation(line: 12, column: 1, scope: !49)
!78 = distinct !DISubprogram(name: "put_dec", scope: !35, file: !35, line: 3, type: !36, scopeLine: 3, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !79)
!79 = !{!80}
!80 = !DILocalVariable(name: "v", arg: 1, scope: !78, file: !35, line: 3, type: !26)
!81 = !DILocation(line: 3, column: 26, scope: !78)
!82 = !DILocation(line: 3, column: 66, scope: !78)
!83 = !DILocation(line: 3, column: 31, scope: !78)
!84 = !{i64 12094}
!85 = !DILocation(line: 3, column: 71, scope: !78)
