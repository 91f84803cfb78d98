; ModuleID = 'worker.c'
source_filename = "worker.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.tally = type { i64 }

@tally = global %struct.tally zeroinitializer, align 8, !dbg !0
@current = global %struct.tally* @tally, align 8, !dbg !6
@pid = global i64 0, align 8, !dbg !15
@total = global i64 0, align 8, !dbg !13

; Function Attrs: noinline nounwind optnone
define void @work() #0 !dbg !23 {
  %1 = alloca i64, align 8
  call void @llvm.dbg.declare(metadata i64* %1, metadata !26, metadata !DIExpression()), !dbg !28
  store i64 0, i64* %1, align 8, !dbg !28
  br label %2, !dbg !29

2:                                                ; preds = %6, %0
  %3 = load i64, i64* %1, align 8, !dbg !30
  %4 = icmp slt i64 %3, 30, !dbg !32
  br i1 %4, label %5, label %9, !dbg !33

5:                                                ; preds = %2
  br label %6, !dbg !34

6:                                                ; preds = %5
  %7 = load i64, i64* %1, align 8, !dbg !35
  %8 = add nsw i64 %7, 1, !dbg !35
  store i64 %8, i64* %1, align 8, !dbg !35
  br label %2, !dbg !36, !llvm.loop !37

9:                                                ; preds = %2
  %10 = load i64, i64* @pid, align 8, !dbg !40
  %11 = load i64, i64* @total, align 8, !dbg !41
  %12 = add nsw i64 %11, %10, !dbg !41
  store i64 %12, i64* @total, align 8, !dbg !41
  %13 = load i64, i64* @pid, align 8, !dbg !42
  %14 = load %struct.tally*, %struct.tally** @current, align 8, !dbg !43
  %15 = getelementptr inbounds %struct.tally, %struct.tally* %14, i32 0, i32 0, !dbg !44
  %16 = load i64, i64* %15, align 8, !dbg !45
  %17 = add nsw i64 %16, %13, !dbg !45
  store i64 %17, i64* %15, align 8, !dbg !45
  ret void, !dbg !46
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !47 {
  %1 = alloca i64, align 8
  call void @call_kernel(i64* @pid) #2, !dbg !51
  call void @llvm.dbg.declare(metadata i64* %1, metadata !52, metadata !DIExpression()), !dbg !54
  store i64 0, i64* %1, align 8, !dbg !54
  br label %2, !dbg !55

2:                                                ; preds = %6, %0
  %3 = load i64, i64* %1, align 8, !dbg !56
  %4 = icmp slt i64 %3, 3, !dbg !58
  br i1 %4, label %5, label %9, !dbg !59

5:                                                ; preds = %2
  call void @work() #2, !dbg !60
  br label %6, !dbg !60

6:                                                ; preds = %5
  %7 = load i64, i64* %1, align 8, !dbg !61
  %8 = add nsw i64 %7, 1, !dbg !61
  store i64 %8, i64* %1, align 8, !dbg !61
  br label %2, !dbg !62, !llvm.loop !63

9:                                                ; preds = %2
  call void @call_kernel(i64* null) #2, !dbg !65
  ret i32 0, !dbg !66
}

; Function Attrs: noinline nounwind optnone
define internal void @call_kernel(i64* %0) #0 !dbg !67 {
  %2 = alloca i64*, align 8
  store i64* %0, i64** %2, align 8
  call void @llvm.dbg.declare(metadata i64** %2, metadata !72, metadata !DIExpression()), !dbg !73
  %3 = load i64*, i64** %2, align 8, !dbg !74
  call void asm sideeffect "$0 -> $$a0\0A%int 1", "r,~{$1}"(i64* %3) #3, !dbg !75, !srcloc !76
  ret void, !dbg !77
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }
attributes #3 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!17, !18, !19, !20, !21}
!llvm.ident = !{!22}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "tally", scope: !2, file: !3, line: 3, type: !9, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, globals: !5, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "worker.c", directory: ".")
!4 = !{}
!5 = !{!6, !0, !13, !15}
!6 = !DIGlobalVariableExpression(var: !7, expr: !DIExpression())
!7 = distinct !DIGlobalVariable(name: "current", scope: !2, file: !3, line: 4, type: !8, isLocal: false, isDefinition: true)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!9 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "tally", file: !3, line: 3, size: 64, elements: !10)
!10 = !{!11}
!11 = !DIDerivedType(tag: DW_TAG_member, name: "rounds", scope: !9, file: !3, line: 3, baseType: !12, size: 64)
!12 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "total", scope: !2, file: !3, line: 5, type: !12, isLocal: false, isDefinition: true)
!15 = !DIGlobalVariableExpression(var: !16, expr: !DIExpression())
!16 = distinct !DIGlobalVariable(name: "pid", scope: !2, file: !3, line: 6, type: !12, isLocal: false, isDefinition: true)
!17 = !{i32 7, !"Dwarf Version", i32 4}
!18 = !{i32 2, !"Debug Info Version", i32 3}
!19 = !{i32 1, !"wchar_size", i32 4}
!20 = !{i32 7, !"PIC Level", i32 1}
!21 = !{i32 7, !"frame-pointer", i32 2}
!22 = !{!"Debian clang version 13.0.1-11+b2"}
!23 = distinct !DISubprogram(name: "work", scope: !3, file: !3, line: 8, type: !24, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!24 = !DISubroutineType(types: !25)
!25 = !{null}
!26 = !DILocalVariable(name: "spin", scope: !27, file: !3, line: 10, type: !12)
!27 = distinct !DILexicalBlock(scope: !23, file: !3, line: 10, column: 5)
!28 = !DILocation(line: 10, column: 15, scope: !27)
!29 = !DILocation(line: 10, column: 10, scope: !27)
!30 = !DILocation(line: 10, column: 25, scope: !31)
!31 = distinct !DILexicalBlock(scope: !27, file: !3, line: 10, column: 5)
!32 = !DILocation(line: 10, column: 30, scope: !31)
!33 = !DILocation(line: 10, column: 5, scope: !27)
!34 = !DILocation(line: 11, column: 9, scope: !31)
!35 = !DILocation(line: 10, column: 40, scope: !31)
!36 = !DILocation(line: 10, column: 5, scope: !31)
!37 = distinct !{!37, !33, !38, !39}
!38 = !DILocation(line: 11, column: 9, scope: !27)
!39 = !{!"llvm.loop.mustprogress"}
!40 = !DILocation(line: 12, column: 14, scope: !23)
!41 = !DILocation(line: 12, column: 11, scope: !23)
!42 = !DILocation(line: 13, column: 24, scope: !23)
!43 = !DILocation(line: 13, column: 5, scope: !23)
!44 = !DILocation(line: 13, column: 14, scope: !23)
!45 = !DILocation(line: 13, column: 21, scope: !23)
!46 = !DILocation(line: 14, column: 1, scope: !23)
!47 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 16, type: !48, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!48 = !DISubroutineType(types: !49)
!49 = !{!50}
!50 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!51 = !DILocation(line: 18, column: 5, scope: !47)
!52 = !DILocalVariable(name: "round", scope: !53, file: !3, line: 19, type: !12)
!53 = distinct !DILexicalBlock(scope: !47, file: !3, line: 19, column: 5)
!54 = !DILocation(line: 19, column: 15, scope: !53)
!55 = !DILocation(line: 19, column: 10, scope: !53)
!56 = !DILocation(line: 19, column: 26, scope: !57)
!57 = distinct !DILexicalBlock(scope: !53, file: !3, line: 19, column: 5)
!58 = !DILocation(line: 19, column: 32, scope: !57)
!59 = !DILocation(line: 19, column: 5, scope: !53)
!60 = !DILocation(line: 20, column: 9, scope: !57)
!61 = !DILocation(line: 19, column: 42, scope: !57)
!62 = !DILocation(line: 19, column: 5, scope: !57)
!63 = distinct !{!63, !59, !64, !39}
!64 = !DILocation(line: 20, column: 14, scope: !53)
!65 = !DILocation(line: 21, column: 5, scope: !47)
!66 = !DILocation(line: 22, column: 5, scope: !47)
!67 = distinct !DISubprogram(name: "call_kernel", scope: !68, file: !68, line: 1, type: !69, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!68 = !DIFile(filename: "./user.h", directory: ".")
!69 = !DISubroutineType(types: !70)
!70 = !{null, !71}
!71 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!72 = !DILocalVariable(name: "address", arg: 1, scope: !67, file: !68, line: 1, type: !71)
!73 = !DILocation(line: 1, column: 31, scope: !67)
!74 = !DILocation(line: 3, column: 50, scope: !67)
!75 = !DILocation(line: 3, column: 5, scope: !67)
!76 = !{i64 11856, i64 11868}
!77 = !DILocation(line: 4, column: 1, scope: !67)
