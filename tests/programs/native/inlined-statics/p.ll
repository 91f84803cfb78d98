; ModuleID = '<stdin>'
source_filename = "llvm-link"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@state = internal global i64 100, align 8, !dbg !0
@state.3 = internal global i64 200, align 8, !dbg !7

; Function Attrs: noinline nounwind
define signext i32 @main() #0 !dbg !18 {
  %1 = alloca i64, align 8
  %2 = bitcast i64* %1 to i8*
  call void @llvm.lifetime.start.p0i8(i64 8, i8* %2)
  store i64 2, i64* %1, align 8
  call void @llvm.dbg.declare(metadata i64* %1, metadata !22, metadata !DIExpression()), !dbg !26
  %3 = load i64, i64* %1, align 8, !dbg !28
  %4 = load i64, i64* @state.3, align 8, !dbg !29
  %5 = sub nsw i64 %4, %3, !dbg !29
  store i64 %5, i64* @state.3, align 8, !dbg !29
  %6 = load i64, i64* @state.3, align 8, !dbg !30
  %7 = bitcast i64* %1 to i8*, !dbg !31
  call void @llvm.lifetime.end.p0i8(i64 8, i8* %7), !dbg !31
  %8 = load i64, i64* @state, align 8, !dbg !32
  %9 = add nsw i64 %8, %6, !dbg !32
  store i64 %9, i64* @state, align 8, !dbg !32
  ret i32 0, !dbg !33
}

; Function Attrs: alwaysinline nounwind
define i64 @turn(i64 signext %0) #1 !dbg !23 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !22, metadata !DIExpression()), !dbg !34
  %3 = load i64, i64* %2, align 8, !dbg !35
  %4 = load i64, i64* @state.3, align 8, !dbg !36
  %5 = sub nsw i64 %4, %3, !dbg !36
  store i64 %5, i64* @state.3, align 8, !dbg !36
  %6 = load i64, i64* @state.3, align 8, !dbg !37
  ret i64 %6, !dbg !38
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #2

; Function Attrs: argmemonly nofree nosync nounwind willreturn
declare void @llvm.lifetime.start.p0i8(i64 immarg, i8* nocapture) #3

; Function Attrs: argmemonly nofree nosync nounwind willreturn
declare void @llvm.lifetime.end.p0i8(i64 immarg, i8* nocapture) #3

attributes #0 = { noinline nounwind "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { alwaysinline nounwind "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #2 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #3 = { argmemonly nofree nosync nounwind willreturn }

!llvm.dbg.cu = !{!2, !9}
!llvm.ident = !{!12, !12}
!llvm.module.flags = !{!13, !14, !15, !16, !17}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "state", scope: !2, file: !3, line: 1, type: !6, isLocal: true, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, globals: !5, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "main.c", directory: ".")
!4 = !{}
!5 = !{!0}
!6 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!7 = !DIGlobalVariableExpression(var: !8, expr: !DIExpression())
!8 = distinct !DIGlobalVariable(name: "state", scope: !9, file: !10, line: 1, type: !6, isLocal: true, isDefinition: true)
!9 = distinct !DICompileUnit(language: DW_LANG_C99, file: !10, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, globals: !11, splitDebugInlining: false, nameTableKind: None)
!10 = !DIFile(filename: "turn.c", directory: ".")
!11 = !{!7}
!12 = !{!"Debian clang version 13.0.1-11+b2"}
!13 = !{i32 7, !"Dwarf Version", i32 4}
!14 = !{i32 2, !"Debug Info Version", i32 3}
!15 = !{i32 1, !"wchar_size", i32 4}
!16 = !{i32 7, !"PIC Level", i32 1}
!17 = !{i32 7, !"frame-pointer", i32 2}
!18 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 3, type: !19, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!19 = !DISubroutineType(types: !20)
!20 = !{!21}
!21 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!22 = !DILocalVariable(name: "by", arg: 1, scope: !23, file: !10, line: 2, type: !6)
!23 = distinct !DISubprogram(name: "turn", scope: !10, file: !10, line: 2, type: !24, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9, retainedNodes: !4)
!24 = !DISubroutineType(types: !25)
!25 = !{!6, !6}
!26 = !DILocation(line: 2, column: 47, scope: !23, inlinedAt: !27)
!27 = distinct !DILocation(line: 5, column: 11, scope: !18)
!28 = !DILocation(line: 4, column: 11, scope: !23, inlinedAt: !27)
!29 = !DILocation(line: 4, column: 8, scope: !23, inlinedAt: !27)
!30 = !DILocation(line: 5, column: 9, scope: !23, inlinedAt: !27)
!31 = !DILocation(line: 5, column: 2, scope: !23, inlinedAt: !27)
!32 = !DILocation(line: 5, column: 8, scope: !18)
!33 = !DILocation(line: 6, column: 2, scope: !18)
!34 = !DILocation(line: 2, column: 47, scope: !23)
!35 = !DILocation(line: 4, column: 11, scope: !23)
!36 = !DILocation(line: 4, column: 8, scope: !23)
!37 = !DILocation(line: 5, column: 9, scope: !23)
!38 = !DILocation(line: 5, column: 2, scope: !23)
