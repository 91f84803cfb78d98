; ModuleID = 'handler.c'
source_filename = "handler.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@ticks = global i64 0, align 8, !dbg !0
@vectors = global <{ void ()*, void ()*, void ()*, [29 x void ()*] }> <{ void ()* null, void ()* null, void ()* @tick, [29 x void ()*] zeroinitializer }>, align 8, !dbg !6

; Function Attrs: noinline nounwind optnone
define void @tick() #0 !dbg !21 {
  %1 = alloca i64, align 8
  call void @llvm.dbg.declare(metadata i64* %1, metadata !22, metadata !DIExpression()), !dbg !23
  %2 = load i64, i64* @ticks, align 8, !dbg !24
  store i64 %2, i64* %1, align 8, !dbg !23
  %3 = load i64, i64* %1, align 8, !dbg !25
  %4 = add nsw i64 %3, 5, !dbg !25
  store i64 %4, i64* %1, align 8, !dbg !25
  %5 = load i64, i64* %1, align 8, !dbg !26
  store i64 %5, i64* @ticks, align 8, !dbg !27
  ret void, !dbg !28
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define i64 @work(i64 signext %0) #0 !dbg !29 {
  %2 = alloca i64, align 8
  %3 = alloca i64, align 8
  %4 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !32, metadata !DIExpression()), !dbg !33
  call void @llvm.dbg.declare(metadata i64* %3, metadata !34, metadata !DIExpression()), !dbg !35
  %5 = load i64, i64* %2, align 8, !dbg !36
  store i64 %5, i64* %3, align 8, !dbg !35
  call void @llvm.dbg.declare(metadata i64* %4, metadata !37, metadata !DIExpression()), !dbg !39
  store i64 3, i64* %4, align 8, !dbg !39
  %6 = load i64, i64* %4, align 8, !dbg !40
  %7 = load i64, i64* %3, align 8, !dbg !41
  %8 = add nsw i64 %7, %6, !dbg !41
  store i64 %8, i64* %3, align 8, !dbg !41
  %9 = load i64, i64* %3, align 8, !dbg !42
  %10 = mul nsw i64 %9, 2, !dbg !42
  store i64 %10, i64* %3, align 8, !dbg !42
  %11 = load i64, i64* %3, align 8, !dbg !43
  ret i64 %11, !dbg !44
}

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !45 {
  call void asm sideeffect "%%rit vectors", "~{$1}"() #2, !dbg !49, !srcloc !50
  %1 = call i64 @work(i64 signext 4) #3, !dbg !51
  %2 = sub nsw i64 %1, 14, !dbg !52
  %3 = trunc i64 %2 to i32, !dbg !51
  ret i32 %3, !dbg !53
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nounwind }
attributes #3 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!15, !16, !17, !18, !19}
!llvm.ident = !{!20}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "ticks", scope: !2, file: !3, line: 2, type: !14, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, globals: !5, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "handler.c", directory: ".")
!4 = !{}
!5 = !{!6, !0}
!6 = !DIGlobalVariableExpression(var: !7, expr: !DIExpression())
!7 = distinct !DIGlobalVariable(name: "vectors", scope: !2, file: !3, line: 11, type: !8, isLocal: false, isDefinition: true)
!8 = !DICompositeType(tag: DW_TAG_array_type, baseType: !9, size: 2048, elements: !12)
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!10 = !DISubroutineType(types: !11)
!11 = !{null}
!12 = !{!13}
!13 = !DISubrange(count: 32)
!14 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!15 = !{i32 7, !"Dwarf Version", i32 4}
!16 = !{i32 2, !"Debug Info Version", i32 3}
!17 = !{i32 1, !"wchar_size", i32 4}
!18 = !{i32 7, !"PIC Level", i32 1}
!19 = !{i32 7, !"frame-pointer", i32 2}
!20 = !{!"Debian clang version 13.0.1-11+b2"}
!21 = distinct !DISubprogram(name: "tick", scope: !3, file: !3, line: 4, type: !10, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!22 = !DILocalVariable(name: "seen", scope: !21, file: !3, line: 6, type: !14)
!23 = !DILocation(line: 6, column: 10, scope: !21)
!24 = !DILocation(line: 6, column: 17, scope: !21)
!25 = !DILocation(line: 7, column: 10, scope: !21)
!26 = !DILocation(line: 8, column: 13, scope: !21)
!27 = !DILocation(line: 8, column: 11, scope: !21)
!28 = !DILocation(line: 9, column: 1, scope: !21)
!29 = distinct !DISubprogram(name: "work", scope: !3, file: !3, line: 13, type: !30, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!30 = !DISubroutineType(types: !31)
!31 = !{!14, !14}
!32 = !DILocalVariable(name: "n", arg: 1, scope: !29, file: !3, line: 13, type: !14)
!33 = !DILocation(line: 13, column: 16, scope: !29)
!34 = !DILocalVariable(name: "total", scope: !29, file: !3, line: 15, type: !14)
!35 = !DILocation(line: 15, column: 10, scope: !29)
!36 = !DILocation(line: 15, column: 18, scope: !29)
!37 = !DILocalVariable(name: "step", scope: !38, file: !3, line: 17, type: !14)
!38 = distinct !DILexicalBlock(scope: !29, file: !3, line: 16, column: 5)
!39 = !DILocation(line: 17, column: 14, scope: !38)
!40 = !DILocation(line: 18, column: 18, scope: !38)
!41 = !DILocation(line: 18, column: 15, scope: !38)
!42 = !DILocation(line: 20, column: 11, scope: !29)
!43 = !DILocation(line: 21, column: 12, scope: !29)
!44 = !DILocation(line: 21, column: 5, scope: !29)
!45 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 24, type: !46, scopeLine: 25, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!46 = !DISubroutineType(types: !47)
!47 = !{!48}
!48 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!49 = !DILocation(line: 26, column: 5, scope: !45)
!50 = !{i64 407}
!51 = !DILocation(line: 27, column: 12, scope: !45)
!52 = !DILocation(line: 27, column: 20, scope: !45)
!53 = !DILocation(line: 27, column: 5, scope: !45)
