; ModuleID = '../right/numbers.c'
source_filename = "../right/numbers.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@a = local_unnamed_addr global i64 1, align 8, !dbg !0
@b = local_unnamed_addr global i64 2, align 8, !dbg !6
@c = local_unnamed_addr global i64 3, align 8, !dbg !9
@d = local_unnamed_addr global i64 4, align 8, !dbg !11
@e = local_unnamed_addr global i64 5, align 8, !dbg !13
@f = local_unnamed_addr global i64 6, align 8, !dbg !15
@g = local_unnamed_addr global i64 7, align 8, !dbg !17
@h = local_unnamed_addr global i64 8, align 8, !dbg !19
@i = local_unnamed_addr global i64 9, align 8, !dbg !21
@j = local_unnamed_addr global i64 10, align 8, !dbg !23
@k = local_unnamed_addr global i64 11, align 8, !dbg !25
@l = local_unnamed_addr global i64 12, align 8, !dbg !27
@m = local_unnamed_addr global i64 13, align 8, !dbg !29
@n = local_unnamed_addr global i64 14, align 8, !dbg !31
@o = local_unnamed_addr global i64 15, align 8, !dbg !33
@p = local_unnamed_addr global i64 16, align 8, !dbg !35
@table = global [8192 x i8] zeroinitializer, align 1, !dbg !44
@places = local_unnamed_addr global [1 x i8*] [i8* getelementptr inbounds ([8192 x i8], [8192 x i8]* @table, i32 0, i32 0)], align 8, !dbg !37
@.str = private unnamed_addr constant [4 x i8] c"sum\00", align 1

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind readonly willreturn
define i64 @at(i8* nocapture readonly %0, i64 signext %1) local_unnamed_addr #0 !dbg !54 {
  call void @llvm.dbg.value(metadata i8* %0, metadata !58, metadata !DIExpression()), !dbg !60
  call void @llvm.dbg.value(metadata i64 %1, metadata !59, metadata !DIExpression()), !dbg !60
  %3 = getelementptr inbounds i8, i8* %0, i64 %1, !dbg !61
  %4 = load i8, i8* %3, align 1, !dbg !61, !tbaa !62
  %5 = sext i8 %4 to i64, !dbg !61
  ret i64 %5, !dbg !65
}

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind
define signext i32 @main() local_unnamed_addr #2 !dbg !66 {
  %1 = load i8*, i8** getelementptr inbounds ([1 x i8*], [1 x i8*]* @places, i64 0, i64 0), align 8, !dbg !72, !tbaa !73
  call void @llvm.dbg.value(metadata i8* %1, metadata !71, metadata !DIExpression()), !dbg !75
  %2 = call i64 @at(i8* %1, i64 signext 1280) #5, !dbg !76
  %3 = call i64 @at(i8* %1, i64 signext 1408) #5, !dbg !77
  %4 = add nsw i64 %3, %2, !dbg !78
  %5 = call i64 @at(i8* %1, i64 signext 1536) #5, !dbg !79
  %6 = add nsw i64 %4, %5, !dbg !80
  %7 = call i64 @at(i8* %1, i64 signext 1664) #5, !dbg !81
  %8 = add nsw i64 %6, %7, !dbg !82
  %9 = call i64 @at(i8* %1, i64 signext 1792) #5, !dbg !83
  %10 = add nsw i64 %8, %9, !dbg !84
  %11 = call i64 @at(i8* %1, i64 signext 1920) #5, !dbg !85
  %12 = add nsw i64 %10, %11, !dbg !86
  %13 = call i64 @at(i8* %1, i64 signext 2048) #5, !dbg !87
  %14 = add nsw i64 %12, %13, !dbg !88
  %15 = call i64 @at(i8* %1, i64 signext 2176) #5, !dbg !89
  %16 = add nsw i64 %14, %15, !dbg !90
  %17 = call i64 @at(i8* %1, i64 signext 2304) #5, !dbg !91
  %18 = add nsw i64 %16, %17, !dbg !92
  %19 = call i64 @at(i8* %1, i64 signext 2432) #5, !dbg !93
  %20 = add nsw i64 %18, %19, !dbg !94
  %21 = call i64 @at(i8* %1, i64 signext 2560) #5, !dbg !95
  %22 = add nsw i64 %20, %21, !dbg !96
  call fastcc void @show(i64 signext %22) #5, !dbg !97
  ret i32 0, !dbg !98
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @show(i64 signext %0) unnamed_addr #3 !dbg !99 {
  %2 = alloca i8*, align 8
  %3 = alloca i64, align 8
  store i8* getelementptr inbounds ([4 x i8], [4 x i8]* @.str, i64 0, i64 0), i8** %2, align 8, !tbaa !73
  call void @llvm.dbg.declare(metadata i8** %2, metadata !106, metadata !DIExpression()), !dbg !108
  store i64 %0, i64* %3, align 8, !tbaa !109
  call void @llvm.dbg.declare(metadata i64* %3, metadata !107, metadata !DIExpression()), !dbg !111
  br label %4, !dbg !112

4:                                                ; preds = %8, %1
  %5 = load i8*, i8** %2, align 8, !dbg !113, !tbaa !73
  %6 = load i8, i8* %5, align 1, !dbg !114, !tbaa !62
  %7 = icmp ne i8 %6, 0, !dbg !112
  br i1 %7, label %8, label %13, !dbg !112

8:                                                ; preds = %4
  %9 = load i8*, i8** %2, align 8, !dbg !115, !tbaa !73
  %10 = getelementptr inbounds i8, i8* %9, i32 1, !dbg !115
  store i8* %10, i8** %2, align 8, !dbg !115, !tbaa !73
  %11 = load i8, i8* %9, align 1, !dbg !116, !tbaa !62
  %12 = sext i8 %11 to i64, !dbg !116
  call fastcc void @put_char(i64 signext %12) #5, !dbg !117
  br label %4, !dbg !112, !llvm.loop !118

13:                                               ; preds = %4
  call fastcc void @put_char(i64 signext 61) #5, !dbg !122
  %14 = load i64, i64* %3, align 8, !dbg !123, !tbaa !109
  call fastcc void @put_dec(i64 signext %14) #5, !dbg !124
  call fastcc void @put_char(i64 signext 10) #5, !dbg !125
  ret void, !dbg !126
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @put_char(i64 signext %0) unnamed_addr #3 !dbg !127 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8, !tbaa !109
  call void @llvm.dbg.declare(metadata i64* %2, metadata !131, metadata !DIExpression()), !dbg !132
  %3 = load i64, i64* %2, align 8, !dbg !133, !tbaa !109
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #6, !dbg !134, !srcloc !135
  ret void, !dbg !136
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @put_dec(i64 signext %0) unnamed_addr #3 !dbg !137 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8, !tbaa !109
  call void @llvm.dbg.declare(metadata i64* %2, metadata !139, metadata !DIExpression()), !dbg !140
  %3 = load i64, i64* %2, align 8, !dbg !141, !tbaa !109
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #6, !dbg !142, !srcloc !143
  ret void, !dbg !144
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.value(metadata, metadata, metadata) #4

attributes #0 = { mustprogress nofree noinline norecurse nosync nounwind readonly willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { mustprogress nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { noinline nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #3 = { noinline nounwind optnone "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #4 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #5 = { nobuiltin "no-builtins" }
attributes #6 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!49, !50, !51, !52}
!llvm.ident = !{!53}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !8, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, globals: !5, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "../right/numbers.c", directory: ".")
!4 = !{}
!5 = !{!0, !6, !9, !11, !13, !15, !17, !19, !21, !23, !25, !27, !29, !31, !33, !35, !37, !44}
!6 = !DIGlobalVariableExpression(var: !7, expr: !DIExpression())
!7 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 4, type: !8, isLocal: false, isDefinition: true)
!8 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!9 = !DIGlobalVariableExpression(var: !10, expr: !DIExpression())
!10 = distinct !DIGlobalVariable(name: "c", scope: !2, file: !3, line: 4, type: !8, isLocal: false, isDefinition: true)
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(name: "d", scope: !2, file: !3, line: 4, type: !8, isLocal: false, isDefinition: true)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "e", scope: !2, file: !3, line: 4, type: !8, isLocal: false, isDefinition: true)
!15 = !DIGlobalVariableExpression(var: !16, expr: !DIExpression())
!16 = distinct !DIGlobalVariable(name: "f", scope: !2, file: !3, line: 4, type: !8, isLocal: false, isDefinition: true)
!17 = !DIGlobalVariableExpression(var: !18, expr: !DIExpression())
!18 = distinct !DIGlobalVariable(name: "g", scope: !2, file: !3, line: 4, type: !8, isLocal: false, isDefinition: true)
!19 = !DIGlobalVariableExpression(var: !20, expr: !DIExpression())
!20 = distinct !DIGlobalVariable(name: "h", scope: !2, file: !3, line: 4, type: !8, isLocal: false, isDefinition: true)
!21 = !DIGlobalVariableExpression(var: !22, expr: !DIExpression())
!22 = distinct !DIGlobalVariable(name: "i", scope: !2, file: !3, line: 4, type: !8, isLocal: false, isDefinition: true)
!23 = !DIGlobalVariableExpression(var: !24, expr: !DIExpression())
!24 = distinct !DIGlobalVariable(name: "j", scope: !2, file: !3, line: 4, type: !8, isLocal: false, isDefinition: true)
!25 = !DIGlobalVariableExpression(var: !26, expr: !DIExpression())
!26 = distinct !DIGlobalVariable(name: "k", scope: !2, file: !3, line: 4, type: !8, isLocal: false, isDefinition: true)
!27 = !DIGlobalVariableExpression(var: !28, expr: !DIExpression())
!28 = distinct !DIGlobalVariable(name: "l", scope: !2, file: !3, line: 4, type: !8, isLocal: false, isDefinition: true)
!29 = !DIGlobalVariableExpression(var: !30, expr: !DIExpression())
!30 = distinct !DIGlobalVariable(name: "m", scope: !2, file: !3, line: 4, type: !8, isLocal: false, isDefinition: true)
!31 = !DIGlobalVariableExpression(var: !32, expr: !DIExpression())
!32 = distinct !DIGlobalVariable(name: "n", scope: !2, file: !3, line: 4, type: !8, isLocal: false, isDefinition: true)
!33 = !DIGlobalVariableExpression(var: !34, expr: !DIExpression())
!34 = distinct !DIGlobalVariable(name: "o", scope: !2, file: !3, line: 4, type: !8, isLocal: false, isDefinition: true)
!35 = !DIGlobalVariableExpression(var: !36, expr: !DIExpression())
!36 = distinct !DIGlobalVariable(name: "p", scope: !2, file: !3, line: 4, type: !8, isLocal: false, isDefinition: true)
!37 = !DIGlobalVariableExpression(var: !38, expr: !DIExpression())
!38 = distinct !DIGlobalVariable(name: "places", scope: !2, file: !3, line: 8, type: !39, isLocal: false, isDefinition: true)
!39 = !DICompositeType(tag: DW_TAG_array_type, baseType: !40, size: 64, elements: !42)
!40 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !41, size: 64)
!41 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!42 = !{!43}
!43 = !DISubrange(count: 1)
!44 = !DIGlobalVariableExpression(var: !45, expr: !DIExpression())
!45 = distinct !DIGlobalVariable(name: "table", scope: !2, file: !3, line: 5, type: !46, isLocal: false, isDefinition: true)
!46 = !DICompositeType(tag: DW_TAG_array_type, baseType: !41, size: 65536, elements: !47)
!47 = !{!48}
!48 = !DISubrange(count: 8192)
!49 = !{i32 7, !"Dwarf Version", i32 4}
!50 = !{i32 2, !"Debug Info Version", i32 3}
!51 = !{i32 1, !"wchar_size", i32 4}
!52 = !{i32 7, !"PIC Level", i32 1}
!53 = !{!"Debian clang version 13.0.1-11+b2"}
!54 = distinct !DISubprogram(name: "at", scope: !3, file: !3, line: 7, type: !55, scopeLine: 7, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !57)
!55 = !DISubroutineType(types: !56)
!56 = !{!8, !40, !8}
!57 = !{!58, !59}
!58 = !DILocalVariable(name: "base", arg: 1, scope: !54, file: !3, line: 7, type: !40)
!59 = !DILocalVariable(name: "index", arg: 2, scope: !54, file: !3, line: 7, type: !8)
!60 = !DILocation(line: 0, scope: !54)
!61 = !DILocation(line: 7, column: 42, scope: !54)
!62 = !{!63, !63, i64 0}
!63 = !{!"omnipotent char", !64, i64 0}
!64 = !{!"Simple C/C++ TBAA"}
!65 = !DILocation(line: 7, column: 35, scope: !54)
!66 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 10, type: !67, scopeLine: 11, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !70)
!67 = !DISubroutineType(types: !68)
!68 = !{!69}
!69 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!70 = !{!71}
!71 = !DILocalVariable(name: "base", scope: !66, file: !3, line: 12, type: !40)
!72 = !DILocation(line: 12, column: 15, scope: !66)
!73 = !{!74, !74, i64 0}
!74 = !{!"any pointer", !63, i64 0}
!75 = !DILocation(line: 0, scope: !66)
!76 = !DILocation(line: 13, column: 14, scope: !66)
!77 = !DILocation(line: 13, column: 31, scope: !66)
!78 = !DILocation(line: 13, column: 29, scope: !66)
!79 = !DILocation(line: 13, column: 48, scope: !66)
!80 = !DILocation(line: 13, column: 46, scope: !66)
!81 = !DILocation(line: 13, column: 65, scope: !66)
!82 = !DILocation(line: 13, column: 63, scope: !66)
!83 = !DILocation(line: 13, column: 82, scope: !66)
!84 = !DILocation(line: 13, column: 80, scope: !66)
!85 = !DILocation(line: 13, column: 99, scope: !66)
!86 = !DILocation(line: 13, column: 97, scope: !66)
!87 = !DILocation(line: 13, column: 116, scope: !66)
!88 = !DILocation(line: 13, column: 114, scope: !66)
!89 = !DILocation(line: 13, column: 133, scope: !66)
!90 = !DILocation(line: 13, column: 131, scope: !66)
!91 = !DILocation(line: 13, column: 150, scope: !66)
!92 = !DILocation(line: 13, column: 148, scope: !66)
!93 = !DILocation(line: 13, column: 167, scope: !66)
!94 = !DILocation(line: 13, column: 165, scope: !66)
!95 = !DILocation(line: 13, column: 184, scope: !66)
!96 = !DILocation(line: 13, column: 182, scope: !66)
!97 = !DILocation(line: 13, column: 2, scope: !66)
!98 = !DILocation(line: 14, column: 2, scope: !66)
!99 = distinct !DISubprogram(name: "show", scope: !100, file: !100, line: 5, type: !101, scopeLine: 6, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !105)
!100 = !DIFile(filename: "../right/out.h", directory: ".")
!101 = !DISubroutineType(types: !102)
!102 = !{null, !103, !8}
!103 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !104, size: 64)
!104 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !41)
!105 = !{!106, !107}
!106 = !DILocalVariable(name: "label", arg: 1, scope: !99, file: !100, line: 5, type: !103)
!107 = !DILocalVariable(name: "v", arg: 2, scope: !99, file: !100, line: 5, type: !8)
!108 = !DILocation(line: 5, column: 30, scope: !99)
!109 = !{!110, !110, i64 0}
!110 = !{!"long", !63, i64 0}
!111 = !DILocation(line: 5, column: 42, scope: !99)
!112 = !DILocation(line: 7, column: 2, scope: !99)
!113 = !DILocation(line: 7, column: 10, scope: !99)
!114 = !DILocation(line: 7, column: 9, scope: !99)
!115 = !DILocation(line: 8, column: 18, scope: !99)
!116 = !DILocation(line: 8, column: 12, scope: !99)
!117 = !DILocation(line: 8, column: 3, scope: !99)
!118 = distinct !{!118, !112, !119, !120, !121}
!119 = !DILocation(line: 8, column: 20, scope: !99)
!120 = !{!"llvm.loop.mustprogress"}
!121 = !{!"llvm.loop.unroll.disable"}
!122 = !DILocation(line: 9, column: 2, scope: !99)
!123 = !DILocation(line: 10, column: 10, scope: !99)
!124 = !DILocation(line: 10, column: 2, scope: !99)
!125 = !DILocation(line: 11, column: 2, scope: !99)
!126 = !DILocation(line: 12, column: 1, scope: !99)
!127 = distinct !DISubprogram(name: "put_char", scope: !100, file: !100, line: 2, type: !128, scopeLine: 2, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !130)
!128 = !DISubroutineType(types: !129)
!129 = !{null, !8}
!130 = !{!131}
!131 = !DILocalVariable(name: "c", arg: 1, scope: !127, file: !100, line: 2, type: !8)
!132 = !DILocation(line: 2, column: 27, scope: !127)
!133 = !DILocation(line: 2, column: 67, scope: !127)
!134 = !DILocation(line: 2, column: 32, scope: !127)
!135 = !{i64 12154}
!136 = !DILocation(line: 2, column: 72, scope: !127)
!137 = distinct !DISubprogram(name: "put_dec", scope: !100, file: !100, line: 3, type: !128, scopeLine: 3, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !138)
!138 = !{!139}
!139 = !DILocalVariable(name: "v", arg: 1, scope: !137, file: !100, line: 3, type: !8)
!140 = !DILocation(line: 3, column: 26, scope: !137)
!141 = !DILocation(line: 3, column: 66, scope: !137)
!142 = !DILocation(line: 3, column: 31, scope: !137)
!143 = !{i64 12226}
!144 = !DILocation(line: 3, column: 71, scope: !137)
