; ModuleID = '../right/bitfields.c'
source_filename = "../right/bitfields.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@.str = private unnamed_addr constant [6 x i8] c"level\00", align 1
@.str.1 = private unnamed_addr constant [4 x i8] c"bit\00", align 1

; Function Attrs: noinline nounwind
define signext i32 @main() local_unnamed_addr #0 !dbg !8 {
  call void @llvm.dbg.declare(metadata [2 x i8]* undef, metadata !13, metadata !DIExpression(DW_OP_LLVM_fragment, 16, 16)), !dbg !23
  call void @llvm.dbg.value(metadata i16 1, metadata !13, metadata !DIExpression(DW_OP_LLVM_fragment, 0, 16)), !dbg !24
  call void @llvm.dbg.value(metadata i16 37, metadata !13, metadata !DIExpression(DW_OP_LLVM_fragment, 0, 16)), !dbg !24
  call fastcc void @show(i8* getelementptr inbounds ([6 x i8], [6 x i8]* @.str, i64 0, i64 0), i64 signext 9) #4, !dbg !25
  call void @llvm.dbg.value(metadata i64 -1, metadata !21, metadata !DIExpression()), !dbg !24
  call void @llvm.dbg.value(metadata i64 -3, metadata !21, metadata !DIExpression()), !dbg !24
  call fastcc void @show(i8* getelementptr inbounds ([4 x i8], [4 x i8]* @.str.1, i64 0, i64 0), i64 signext 2) #4, !dbg !27
  ret i32 0, !dbg !29
}

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define internal fastcc void @show(i8* %0, i64 signext %1) unnamed_addr #2 !dbg !30 {
  %3 = alloca i8*, align 8
  %4 = alloca i64, align 8
  store i8* %0, i8** %3, align 8, !tbaa !41
  call void @llvm.dbg.declare(metadata i8** %3, metadata !39, metadata !DIExpression()), !dbg !45
  store i64 %1, i64* %4, align 8, !tbaa !46
  call void @llvm.dbg.declare(metadata i64* %4, metadata !40, metadata !DIExpression()), !dbg !48
  br label %5, !dbg !49

5:                                                ; preds = %9, %2
  %6 = load i8*, i8** %3, align 8, !dbg !50, !tbaa !41
  %7 = load i8, i8* %6, align 1, !dbg !51, !tbaa !52
  %8 = icmp ne i8 %7, 0, !dbg !49
  br i1 %8, label %9, label %14, !dbg !49

9:                                                ; preds = %5
  %10 = load i8*, i8** %3, align 8, !dbg !53, !tbaa !41
  %11 = getelementptr inbounds i8, i8* %10, i32 1, !dbg !53
  store i8* %11, i8** %3, align 8, !dbg !53, !tbaa !41
  %12 = load i8, i8* %10, align 1, !dbg !54, !tbaa !52
  %13 = sext i8 %12 to i64, !dbg !54
  call fastcc void @put_char(i64 signext %13) #4, !dbg !55
  br label %5, !dbg !49, !llvm.loop !56

14:                                               ; preds = %5
  call fastcc void @put_char(i64 signext 61) #4, !dbg !60
  %15 = load i64, i64* %4, align 8, !dbg !61, !tbaa !46
  call fastcc void @put_dec(i64 signext %15) #4, !dbg !62
  call fastcc void @put_char(i64 signext 10) #4, !dbg !63
  ret void, !dbg !64
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @put_char(i64 signext %0) unnamed_addr #2 !dbg !65 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8, !tbaa !46
  call void @llvm.dbg.declare(metadata i64* %2, metadata !69, metadata !DIExpression()), !dbg !70
  %3 = load i64, i64* %2, align 8, !dbg !71, !tbaa !46
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #5, !dbg !72, !srcloc !73
  ret void, !dbg !74
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @put_dec(i64 signext %0) unnamed_addr #2 !dbg !75 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8, !tbaa !46
  call void @llvm.dbg.declare(metadata i64* %2, metadata !77, metadata !DIExpression()), !dbg !78
  %3 = load i64, i64* %2, align 8, !dbg !79, !tbaa !46
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #5, !dbg !80, !srcloc !81
  ret void, !dbg !82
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
!1 = !DIFile(filename: "../right/bitfields.c", directory: ".")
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
!12 = !{!13, !21}
!13 = !DILocalVariable(name: "mode", scope: !8, file: !1, line: 8, type: !14)
!14 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "mode", file: !1, line: 4, size: 32, elements: !15)
!15 = !{!16, !18, !19, !20}
!16 = !DIDerivedType(tag: DW_TAG_member, name: "read", scope: !14, file: !1, line: 4, baseType: !17, size: 1, flags: DIFlagBitField, extraData: i64 0)
!17 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!18 = !DIDerivedType(tag: DW_TAG_member, name: "write", scope: !14, file: !1, line: 4, baseType: !17, size: 1, offset: 1, flags: DIFlagBitField, extraData: i64 0)
!19 = !DIDerivedType(tag: DW_TAG_member, name: "level", scope: !14, file: !1, line: 4, baseType: !17, size: 4, offset: 2, flags: DIFlagBitField, extraData: i64 0)
!20 = !DIDerivedType(tag: DW_TAG_member, name: "spare", scope: !14, file: !1, line: 4, baseType: !17, size: 10, offset: 6, flags: DIFlagBitField, extraData: i64 0)
!21 = !DILocalVariable(name: "bits", scope: !8, file: !1, line: 13, type: !22)
!22 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!23 = !DILocation(line: 8, column: 14, scope: !8)
!24 = !DILocation(line: 0, scope: !8)
!25 = !DILocation(line: 12, column: 3, scope: !26)
!26 = distinct !DILexicalBlock(scope: !8, file: !1, line: 11, column: 6)
!27 = !DILocation(line: 17, column: 3, scope: !28)
!28 = distinct !DILexicalBlock(scope: !8, file: !1, line: 16, column: 6)
!29 = !DILocation(line: 18, column: 2, scope: !8)
!30 = distinct !DISubprogram(name: "show", scope: !31, file: !31, line: 5, type: !32, scopeLine: 6, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !38)
!31 = !DIFile(filename: "../right/out.h", directory: ".")
!32 = !DISubroutineType(types: !33)
!33 = !{null, !34, !37}
!34 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !35, size: 64)
!35 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !36)
!36 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!37 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!38 = !{!39, !40}
!39 = !DILocalVariable(name: "label", arg: 1, scope: !30, file: !31, line: 5, type: !34)
!40 = !DILocalVariable(name: "v", arg: 2, scope: !30, file: !31, line: 5, type: !37)
!41 = !{!42, !42, i64 0}
!42 = !{!"any pointer", !43, i64 0}
!43 = !{!"omnipotent char", !44, i64 0}
!44 = !{!"Simple C/C++ TBAA"}
!45 = !DILocation(line: 5, column: 30, scope: !30)
!46 = !{!47, !47, i64 0}
!47 = !{!"long", !43, i64 0}
!48 = !DILocation(line: 5, column: 42, scope: !30)
!49 = !DILocation(line: 7, column: 2, scope: !30)
!50 = !DILocation(line: 7, column: 10, scope: !30)
!51 = !DILocation(line: 7, column: 9, scope: !30)
!52 = !{!43, !43, i64 0}
!53 = !DILocation(line: 8, column: 18, scope: !30)
!54 = !DILocation(line: 8, column: 12, scope: !30)
!55 = !DILocation(line: 8, column: 3, scope: !30)
!56 = distinct !{!56, !49, !57, !58, !59}
!57 = !DILocation(line: 8, column: 20, scope: !30)
!58 = !{!"llvm.loop.mustprogress"}
!59 = !{!"llvm.loop.unroll.disable"}
!60 = !DILocation(line: 9, column: 2, scope: !30)
!61 = !DILocation(line: 10, column: 10, scope: !30)
!62 = !DILocation(line: 10, column: 2, scope: !30)
!63 = !DILocation(line: 11, column: 2, scope: !30)
!64 = !DILocation(line: 12, column: 1, scope: !30)
!65 = distinct !DISubprogram(name: "put_char", scope: !31, file: !31, line: 2, type: !66, scopeLine: 2, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !68)
!66 = !DISubroutineType(types: !67)
!67 = !{null, !37}
!68 = !{!69}
!69 = !DILocalVariable(name: "c", arg: 1, scope: !65, file: !31, line: 2, type: !37)
!70 = !DILocation(line: 2, column: 27, scope: !65)
!71 = !DILocation(line: 2, column: 67, scope: !65)
!72 = !DILocation(line: 2, column: 32, scope: !65)
!73 = !{i64 11988}
!74 = !DILocation(line: 2, column: 72, scope: !65)
!75 = distinct !DISubprogram(name: "put_dec", scope: !31, file: !31, line: 3, type: !66, scopeLine: 3, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !76)
!76 = !{!77}
!77 = !DILocalVariable(name: "v", arg: 1, scope: !75, file: !31, line: 3, type: !37)
!78 = !DILocation(line: 3, column: 26, scope: !75)
!79 = !DILocation(line: 3, column: 66, scope: !75)
!80 = !DILocation(line: 3, column: 31, scope: !75)
!81 = !{i64 12060}
!82 = !DILocation(line: 3, column: 71, scope: !75)
