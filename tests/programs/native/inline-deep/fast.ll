; ModuleID = 'p.c'
source_filename = "p.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@total = global i64 0, align 8, !dbg !0
@square.calls = internal unnamed_addr global i64 0, align 8, !dbg !6

; Function Attrs: nofree noinline norecurse nounwind
define i64 @leaf(i64 returned signext %0) local_unnamed_addr #0 !dbg !21 {
  call void @llvm.dbg.value(metadata i64 %0, metadata !23, metadata !DIExpression()), !dbg !24
  %2 = load volatile i64, i64* @total, align 8, !dbg !25, !tbaa !26
  %3 = add nsw i64 %2, %0, !dbg !25
  store volatile i64 %3, i64* @total, align 8, !dbg !25, !tbaa !26
  ret i64 %0, !dbg !30
}

; Function Attrs: nofree noinline norecurse nounwind
define void @tick() local_unnamed_addr #0 !dbg !31 {
  %1 = load volatile i64, i64* @total, align 8, !dbg !34, !tbaa !26
  %2 = add nsw i64 %1, 1, !dbg !34
  store volatile i64 %2, i64* @total, align 8, !dbg !34, !tbaa !26
  ret void, !dbg !35
}

; Function Attrs: nofree noinline norecurse nounwind
define i64 @opens_inlined(i64 signext %0) local_unnamed_addr #0 !dbg !36 {
  call void @llvm.dbg.value(metadata i64 %0, metadata !38, metadata !DIExpression()), !dbg !39
  call void @tick() #3, !dbg !40
  call void @tick() #3, !dbg !43
  %2 = icmp sgt i64 %0, 1, !dbg !45
  br i1 %2, label %3, label %9, !dbg !47

3:                                                ; preds = %1
  call void @llvm.dbg.value(metadata i64 7, metadata !14, metadata !DIExpression()) #4, !dbg !48
  %4 = load i64, i64* @square.calls, align 8, !dbg !50, !tbaa !26
  %5 = add nsw i64 %4, 1, !dbg !50
  store i64 %5, i64* @square.calls, align 8, !dbg !50, !tbaa !26
  %6 = call i64 @leaf(i64 signext 7) #3, !dbg !51
  %7 = load volatile i64, i64* @total, align 8, !dbg !52, !tbaa !26
  %8 = add nsw i64 %7, 49, !dbg !52
  store volatile i64 %8, i64* @total, align 8, !dbg !52, !tbaa !26
  br label %9, !dbg !53

9:                                                ; preds = %3, %1
  call void @llvm.dbg.value(metadata i64 %0, metadata !54, metadata !DIExpression()) #4, !dbg !61
  call void @llvm.dbg.value(metadata i64 5, metadata !59, metadata !DIExpression()) #4, !dbg !61
  call void @llvm.dbg.value(metadata i64 %0, metadata !14, metadata !DIExpression()) #4, !dbg !63
  %10 = load i64, i64* @square.calls, align 8, !dbg !65, !tbaa !26
  %11 = add nsw i64 %10, 1, !dbg !65
  store i64 %11, i64* @square.calls, align 8, !dbg !65, !tbaa !26
  %12 = call i64 @leaf(i64 signext %0) #3, !dbg !66
  %13 = mul nsw i64 %0, %0, !dbg !67
  call void @llvm.dbg.value(metadata i64 %13, metadata !60, metadata !DIExpression()) #4, !dbg !61
  call void @llvm.dbg.value(metadata i64 5, metadata !14, metadata !DIExpression()) #4, !dbg !68
  %14 = add nsw i64 %10, 2, !dbg !70
  store i64 %14, i64* @square.calls, align 8, !dbg !70, !tbaa !26
  %15 = call i64 @leaf(i64 signext 5) #3, !dbg !71
  %16 = add nuw nsw i64 %13, 25, !dbg !72
  call void @llvm.dbg.value(metadata i64 %16, metadata !60, metadata !DIExpression()) #4, !dbg !61
  ret i64 %16, !dbg !73
}

; Function Attrs: nofree norecurse nounwind
define signext i32 @main() local_unnamed_addr #1 !dbg !74 {
  %1 = load volatile i64, i64* @total, align 8, !dbg !78, !tbaa !26
  %2 = add nsw i64 %1, 3, !dbg !79
  %3 = call i64 @opens_inlined(i64 signext %2) #5, !dbg !80
  store volatile i64 %3, i64* @total, align 8, !dbg !81, !tbaa !26
  ret i32 0, !dbg !82
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.value(metadata, metadata, metadata) #2

attributes #0 = { nofree noinline norecurse nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree norecurse nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #2 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #3 = { nobuiltin nounwind "no-builtins" }
attributes #4 = { nounwind }
attributes #5 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!16, !17, !18, !19}
!llvm.ident = !{!20}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "total", scope: !2, file: !3, line: 2, type: !15, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, globals: !5, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "p.c", directory: ".")
!4 = !{}
!5 = !{!0, !6}
!6 = !DIGlobalVariableExpression(var: !7, expr: !DIExpression())
!7 = distinct !DIGlobalVariable(name: "calls", scope: !8, file: !9, line: 5, type: !12, isLocal: true, isDefinition: true)
!8 = distinct !DISubprogram(name: "square", scope: !9, file: !9, line: 3, type: !10, scopeLine: 4, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !13)
!9 = !DIFile(filename: "./maths.h", directory: ".")
!10 = !DISubroutineType(types: !11)
!11 = !{!12, !12}
!12 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!13 = !{!14}
!14 = !DILocalVariable(name: "n", arg: 1, scope: !8, file: !9, line: 3, type: !12)
!15 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !12)
!16 = !{i32 7, !"Dwarf Version", i32 4}
!17 = !{i32 2, !"Debug Info Version", i32 3}
!18 = !{i32 1, !"wchar_size", i32 4}
!19 = !{i32 7, !"PIC Level", i32 1}
!20 = !{!"Debian clang version 13.0.1-11+b2"}
!21 = distinct !DISubprogram(name: "leaf", scope: !3, file: !3, line: 3, type: !10, scopeLine: 3, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !22)
!22 = !{!23}
!23 = !DILocalVariable(name: "v", arg: 1, scope: !21, file: !3, line: 3, type: !12)
!24 = !DILocation(line: 0, scope: !21)
!25 = !DILocation(line: 3, column: 53, scope: !21)
!26 = !{!27, !27, i64 0}
!27 = !{!"long", !28, i64 0}
!28 = !{!"omnipotent char", !29, i64 0}
!29 = !{!"Simple C/C++ TBAA"}
!30 = !DILocation(line: 3, column: 59, scope: !21)
!31 = distinct !DISubprogram(name: "tick", scope: !3, file: !3, line: 4, type: !32, scopeLine: 4, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !4)
!32 = !DISubroutineType(types: !33)
!33 = !{null}
!34 = !DILocation(line: 4, column: 50, scope: !31)
!35 = !DILocation(line: 4, column: 54, scope: !31)
!36 = distinct !DISubprogram(name: "opens_inlined", scope: !3, file: !3, line: 12, type: !10, scopeLine: 13, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !37)
!37 = !{!38}
!38 = !DILocalVariable(name: "n", arg: 1, scope: !36, file: !3, line: 12, type: !12)
!39 = !DILocation(line: 0, scope: !36)
!40 = !DILocation(line: 5, column: 26, scope: !41, inlinedAt: !42)
!41 = distinct !DISubprogram(name: "poke", scope: !3, file: !3, line: 5, type: !32, scopeLine: 5, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !4)
!42 = distinct !DILocation(line: 14, column: 2, scope: !36)
!43 = !DILocation(line: 5, column: 26, scope: !41, inlinedAt: !44)
!44 = distinct !DILocation(line: 15, column: 2, scope: !36)
!45 = !DILocation(line: 16, column: 8, scope: !46)
!46 = distinct !DILexicalBlock(scope: !36, file: !3, line: 16, column: 6)
!47 = !DILocation(line: 16, column: 6, scope: !36)
!48 = !DILocation(line: 0, scope: !8, inlinedAt: !49)
!49 = distinct !DILocation(line: 17, column: 12, scope: !46)
!50 = !DILocation(line: 6, column: 7, scope: !8, inlinedAt: !49)
!51 = !DILocation(line: 7, column: 9, scope: !8, inlinedAt: !49)
!52 = !DILocation(line: 17, column: 9, scope: !46)
!53 = !DILocation(line: 17, column: 3, scope: !46)
!54 = !DILocalVariable(name: "a", arg: 1, scope: !55, file: !3, line: 6, type: !12)
!55 = distinct !DISubprogram(name: "sum_of_squares", scope: !3, file: !3, line: 6, type: !56, scopeLine: 7, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !58)
!56 = !DISubroutineType(types: !57)
!57 = !{!12, !12, !12}
!58 = !{!54, !59, !60}
!59 = !DILocalVariable(name: "b", arg: 2, scope: !55, file: !3, line: 6, type: !12)
!60 = !DILocalVariable(name: "n", scope: !55, file: !3, line: 8, type: !12)
!61 = !DILocation(line: 0, scope: !55, inlinedAt: !62)
!62 = distinct !DILocation(line: 18, column: 9, scope: !36)
!63 = !DILocation(line: 0, scope: !8, inlinedAt: !64)
!64 = distinct !DILocation(line: 8, column: 11, scope: !55, inlinedAt: !62)
!65 = !DILocation(line: 6, column: 7, scope: !8, inlinedAt: !64)
!66 = !DILocation(line: 7, column: 9, scope: !8, inlinedAt: !64)
!67 = !DILocation(line: 7, column: 17, scope: !8, inlinedAt: !64)
!68 = !DILocation(line: 0, scope: !8, inlinedAt: !69)
!69 = distinct !DILocation(line: 9, column: 7, scope: !55, inlinedAt: !62)
!70 = !DILocation(line: 6, column: 7, scope: !8, inlinedAt: !69)
!71 = !DILocation(line: 7, column: 9, scope: !8, inlinedAt: !69)
!72 = !DILocation(line: 9, column: 4, scope: !55, inlinedAt: !62)
!73 = !DILocation(line: 18, column: 2, scope: !36)
!74 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 20, type: !75, scopeLine: 21, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !4)
!75 = !DISubroutineType(types: !76)
!76 = !{!77}
!77 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!78 = !DILocation(line: 22, column: 24, scope: !74)
!79 = !DILocation(line: 22, column: 30, scope: !74)
!80 = !DILocation(line: 22, column: 10, scope: !74)
!81 = !DILocation(line: 22, column: 8, scope: !74)
!82 = !DILocation(line: 23, column: 2, scope: !74)
