; ModuleID = 'llvm-link'
source_filename = "llvm-link"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

$_ZZ6ticketvE4next = comdat any

@_ZZ6ticketvE4next = linkonce_odr global i64 100, comdat, align 8, !dbg !0

; Function Attrs: mustprogress noinline norecurse nounwind optnone
define signext i32 @main() #0 !dbg !23 {
  %1 = alloca i32, align 4
  store i32 0, i32* %1, align 4
  %2 = load i64, i64* @_ZZ6ticketvE4next, align 8, !dbg !27
  %3 = add nsw i64 %2, 1, !dbg !27
  store i64 %3, i64* @_ZZ6ticketvE4next, align 8, !dbg !27
  %4 = call i64 @_Z5otherv() #2, !dbg !29
  %5 = sub nsw i64 %4, 101, !dbg !30
  %6 = trunc i64 %5 to i32, !dbg !29
  ret i32 %6, !dbg !31
}

; Function Attrs: mustprogress noinline nounwind optnone
define i64 @_Z5otherv() #1 !dbg !32 {
  %1 = load i64, i64* @_ZZ6ticketvE4next, align 8, !dbg !33
  %2 = add nsw i64 %1, 1, !dbg !33
  store i64 %2, i64* @_ZZ6ticketvE4next, align 8, !dbg !33
  ret i64 %1, !dbg !35
}

attributes #0 = { mustprogress noinline norecurse nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { mustprogress noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #2 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!7, !11}
!llvm.ident = !{!17, !17}
!llvm.module.flags = !{!18, !19, !20, !21, !22}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "next", scope: !2, file: !3, line: 3, type: !6, isLocal: false, isDefinition: true)
!2 = distinct !DISubprogram(name: "ticket", linkageName: "_Z6ticketv", scope: !3, file: !3, line: 1, type: !4, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !7, retainedNodes: !9)
!3 = !DIFile(filename: "./ticket.h", directory: ".")
!4 = !DISubroutineType(types: !5)
!5 = !{!6}
!6 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!7 = distinct !DICompileUnit(language: DW_LANG_C_plus_plus_14, file: !8, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !9, globals: !10, splitDebugInlining: false, nameTableKind: None)
!8 = !DIFile(filename: "p.cpp", directory: ".")
!9 = !{}
!10 = !{!0}
!11 = distinct !DICompileUnit(language: DW_LANG_C_plus_plus_14, file: !12, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !9, globals: !13, splitDebugInlining: false, nameTableKind: None)
!12 = !DIFile(filename: "q.cpp", directory: ".")
!13 = !{!14}
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(name: "next", scope: !16, file: !3, line: 3, type: !6, isLocal: false, isDefinition: true)
!16 = distinct !DISubprogram(name: "ticket", linkageName: "_Z6ticketv", scope: !3, file: !3, line: 1, type: !4, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !11, retainedNodes: !9)
!17 = !{!"Debian clang version 13.0.1-11+b2"}
!18 = !{i32 7, !"Dwarf Version", i32 4}
!19 = !{i32 2, !"Debug Info Version", i32 3}
!20 = !{i32 1, !"wchar_size", i32 4}
!21 = !{i32 7, !"PIC Level", i32 1}
!22 = !{i32 7, !"frame-pointer", i32 2}
!23 = distinct !DISubprogram(name: "main", scope: !8, file: !8, line: 3, type: !24, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !7, retainedNodes: !9)
!24 = !DISubroutineType(types: !25)
!25 = !{!26}
!26 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!27 = !DILocation(line: 4, column: 13, scope: !2, inlinedAt: !28)
!28 = distinct !DILocation(line: 5, column: 2, scope: !23)
!29 = !DILocation(line: 6, column: 9, scope: !23)
!30 = !DILocation(line: 6, column: 17, scope: !23)
!31 = !DILocation(line: 6, column: 2, scope: !23)
!32 = distinct !DISubprogram(name: "other", linkageName: "_Z5otherv", scope: !12, file: !12, line: 2, type: !4, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !11, retainedNodes: !9)
!33 = !DILocation(line: 4, column: 13, scope: !16, inlinedAt: !34)
!34 = distinct !DILocation(line: 2, column: 23, scope: !32)
!35 = !DILocation(line: 2, column: 16, scope: !32)
