; ModuleID = 'returns.c'
source_filename = "returns.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@result = global i32 3, align 4, !dbg !0

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !13 {
  %1 = load i32, i32* @result, align 4, !dbg !16
  %2 = icmp eq i32 %1, 1000, !dbg !18
  br i1 %2, label %3, label %4, !dbg !19

3:                                                ; preds = %0
  call void asm sideeffect "9 -> $$r0\0A<halt>", "~{$1}"() #2, !dbg !20, !srcloc !21
  br label %4, !dbg !20

4:                                                ; preds = %3, %0
  %5 = load i32, i32* @result, align 4, !dbg !22
  %6 = call signext i32 @identity(i32 signext %5) #3, !dbg !23
  ret i32 %6, !dbg !24
}

; Function Attrs: noinline nounwind optnone
define internal signext i32 @identity(i32 signext %0) #0 !dbg !25 {
  %2 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !28, metadata !DIExpression()), !dbg !29
  %3 = load i32, i32* %2, align 4, !dbg !30
  ret i32 %3, !dbg !31
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nounwind }
attributes #3 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!7, !8, !9, !10, !11}
!llvm.ident = !{!12}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "result", scope: !2, file: !3, line: 1, type: !6, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, globals: !5, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "returns.c", directory: ".")
!4 = !{}
!5 = !{!0}
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!7 = !{i32 7, !"Dwarf Version", i32 4}
!8 = !{i32 2, !"Debug Info Version", i32 3}
!9 = !{i32 1, !"wchar_size", i32 4}
!10 = !{i32 7, !"PIC Level", i32 1}
!11 = !{i32 7, !"frame-pointer", i32 2}
!12 = !{!"Debian clang version 13.0.1-11+b2"}
!13 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 5, type: !14, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!14 = !DISubroutineType(types: !15)
!15 = !{!6}
!16 = !DILocation(line: 7, column: 9, scope: !17)
!17 = distinct !DILexicalBlock(scope: !13, file: !3, line: 7, column: 9)
!18 = !DILocation(line: 7, column: 16, scope: !17)
!19 = !DILocation(line: 7, column: 9, scope: !13)
!20 = !DILocation(line: 8, column: 9, scope: !17)
!21 = !{i64 135, i64 146}
!22 = !DILocation(line: 9, column: 21, scope: !13)
!23 = !DILocation(line: 9, column: 12, scope: !13)
!24 = !DILocation(line: 9, column: 5, scope: !13)
!25 = distinct !DISubprogram(name: "identity", scope: !3, file: !3, line: 3, type: !26, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!26 = !DISubroutineType(types: !27)
!27 = !{!6, !6}
!28 = !DILocalVariable(name: "value", arg: 1, scope: !25, file: !3, line: 3, type: !6)
!29 = !DILocation(line: 3, column: 25, scope: !25)
!30 = !DILocation(line: 3, column: 41, scope: !25)
!31 = !DILocation(line: 3, column: 34, scope: !25)
