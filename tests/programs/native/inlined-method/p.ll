; ModuleID = 'llvm-link'
source_filename = "llvm-link"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%"struct.lab::Meter" = type { i64 }

; Function Attrs: mustprogress noinline norecurse nounwind optnone
define signext i32 @main() #0 !dbg !11 {
  %1 = alloca %"struct.lab::Meter"*, align 8
  %2 = alloca i64, align 8
  %3 = alloca i32, align 4
  %4 = alloca %"struct.lab::Meter", align 8
  store i32 0, i32* %3, align 4
  call void @llvm.dbg.declare(metadata %"struct.lab::Meter"* %4, metadata !15, metadata !DIExpression()), !dbg !29
  %5 = call i64 @_Z5otherv() #3, !dbg !30
  %6 = getelementptr inbounds %"struct.lab::Meter", %"struct.lab::Meter"* %4, i32 0, i32 0, !dbg !31
  store i64 %5, i64* %6, align 8, !dbg !32
  store %"struct.lab::Meter"* %4, %"struct.lab::Meter"** %1, align 8
  call void @llvm.dbg.declare(metadata %"struct.lab::Meter"** %1, metadata !33, metadata !DIExpression()), !dbg !36
  store i64 1, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !38, metadata !DIExpression()), !dbg !39
  %7 = load %"struct.lab::Meter"*, %"struct.lab::Meter"** %1, align 8
  %8 = load i64, i64* %2, align 8, !dbg !40
  %9 = getelementptr inbounds %"struct.lab::Meter", %"struct.lab::Meter"* %7, i32 0, i32 0, !dbg !41
  %10 = load i64, i64* %9, align 8, !dbg !42
  %11 = add nsw i64 %10, %8, !dbg !42
  store i64 %11, i64* %9, align 8, !dbg !42
  ret i32 0, !dbg !43
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: mustprogress noinline nounwind optnone
define i64 @_ZN3lab5Meter5twiceEv(%"struct.lab::Meter"* nonnull align 8 dereferenceable(8) %0) #2 align 2 !dbg !44 {
  %2 = alloca %"struct.lab::Meter"*, align 8
  store %"struct.lab::Meter"* %0, %"struct.lab::Meter"** %2, align 8
  call void @llvm.dbg.declare(metadata %"struct.lab::Meter"** %2, metadata !45, metadata !DIExpression()), !dbg !46
  %3 = load %"struct.lab::Meter"*, %"struct.lab::Meter"** %2, align 8
  %4 = getelementptr inbounds %"struct.lab::Meter", %"struct.lab::Meter"* %3, i32 0, i32 0, !dbg !47
  %5 = load i64, i64* %4, align 8, !dbg !47
  %6 = mul nsw i64 2, %5, !dbg !48
  ret i64 %6, !dbg !49
}

; Function Attrs: mustprogress noinline nounwind optnone
define i64 @_Z5otherv() #2 !dbg !50 {
  %1 = alloca %"struct.lab::Meter"*, align 8
  %2 = alloca i64, align 8
  %3 = alloca %"struct.lab::Meter", align 8
  call void @llvm.dbg.declare(metadata %"struct.lab::Meter"* %3, metadata !53, metadata !DIExpression()), !dbg !54
  %4 = getelementptr inbounds %"struct.lab::Meter", %"struct.lab::Meter"* %3, i32 0, i32 0, !dbg !55
  store i64 10, i64* %4, align 8, !dbg !56
  store %"struct.lab::Meter"* %3, %"struct.lab::Meter"** %1, align 8
  call void @llvm.dbg.declare(metadata %"struct.lab::Meter"** %1, metadata !57, metadata !DIExpression()), !dbg !59
  store i64 2, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !61, metadata !DIExpression()), !dbg !62
  %5 = load %"struct.lab::Meter"*, %"struct.lab::Meter"** %1, align 8
  %6 = load i64, i64* %2, align 8, !dbg !63
  %7 = getelementptr inbounds %"struct.lab::Meter", %"struct.lab::Meter"* %5, i32 0, i32 0, !dbg !64
  %8 = load i64, i64* %7, align 8, !dbg !65
  %9 = add nsw i64 %8, %6, !dbg !65
  store i64 %9, i64* %7, align 8, !dbg !65
  %10 = call i64 @_ZN3lab5Meter5twiceEv(%"struct.lab::Meter"* nonnull align 8 dereferenceable(8) %3) #3, !dbg !66
  ret i64 %10, !dbg !67
}

attributes #0 = { mustprogress noinline norecurse nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { mustprogress noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #3 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!0, !3}
!llvm.ident = !{!5, !5}
!llvm.module.flags = !{!6, !7, !8, !9, !10}

!0 = distinct !DICompileUnit(language: DW_LANG_C_plus_plus_14, file: !1, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !2, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "p.cpp", directory: ".")
!2 = !{}
!3 = distinct !DICompileUnit(language: DW_LANG_C_plus_plus_14, file: !4, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !2, splitDebugInlining: false, nameTableKind: None)
!4 = !DIFile(filename: "q.cpp", directory: ".")
!5 = !{!"Debian clang version 13.0.1-11+b2"}
!6 = !{i32 7, !"Dwarf Version", i32 4}
!7 = !{i32 2, !"Debug Info Version", i32 3}
!8 = !{i32 1, !"wchar_size", i32 4}
!9 = !{i32 7, !"PIC Level", i32 1}
!10 = !{i32 7, !"frame-pointer", i32 2}
!11 = distinct !DISubprogram(name: "main", scope: !1, file: !1, line: 3, type: !12, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !2)
!12 = !DISubroutineType(types: !13)
!13 = !{!14}
!14 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!15 = !DILocalVariable(name: "meter", scope: !11, file: !1, line: 5, type: !16)
!16 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Meter", scope: !18, file: !17, line: 2, size: 64, flags: DIFlagTypePassByValue, elements: !19, identifier: "_ZTSN3lab5MeterE")
!17 = !DIFile(filename: "./meter.h", directory: ".")
!18 = !DINamespace(name: "lab", scope: null)
!19 = !{!20, !22, !26}
!20 = !DIDerivedType(tag: DW_TAG_member, name: "total", scope: !16, file: !17, line: 3, baseType: !21, size: 64)
!21 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!22 = !DISubprogram(name: "add", linkageName: "_ZN3lab5Meter3addEl", scope: !16, file: !17, line: 4, type: !23, scopeLine: 4, flags: DIFlagPrototyped, spFlags: 0)
!23 = !DISubroutineType(types: !24)
!24 = !{null, !25, !21}
!25 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !16, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!26 = !DISubprogram(name: "twice", linkageName: "_ZN3lab5Meter5twiceEv", scope: !16, file: !17, line: 8, type: !27, scopeLine: 8, flags: DIFlagPrototyped, spFlags: 0)
!27 = !DISubroutineType(types: !28)
!28 = !{!21, !25}
!29 = !DILocation(line: 5, column: 13, scope: !11)
!30 = !DILocation(line: 6, column: 16, scope: !11)
!31 = !DILocation(line: 6, column: 8, scope: !11)
!32 = !DILocation(line: 6, column: 14, scope: !11)
!33 = !DILocalVariable(name: "this", arg: 1, scope: !34, type: !35, flags: DIFlagArtificial | DIFlagObjectPointer)
!34 = distinct !DISubprogram(name: "add", linkageName: "_ZN3lab5Meter3addEl", scope: !16, file: !17, line: 4, type: !23, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, declaration: !22, retainedNodes: !2)
!35 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !16, size: 64)
!36 = !DILocation(line: 0, scope: !34, inlinedAt: !37)
!37 = distinct !DILocation(line: 7, column: 8, scope: !11)
!38 = !DILocalVariable(name: "amount", arg: 2, scope: !34, file: !17, line: 4, type: !21)
!39 = !DILocation(line: 4, column: 47, scope: !34, inlinedAt: !37)
!40 = !DILocation(line: 6, column: 12, scope: !34, inlinedAt: !37)
!41 = !DILocation(line: 6, column: 3, scope: !34, inlinedAt: !37)
!42 = !DILocation(line: 6, column: 9, scope: !34, inlinedAt: !37)
!43 = !DILocation(line: 8, column: 2, scope: !11)
!44 = distinct !DISubprogram(name: "twice", linkageName: "_ZN3lab5Meter5twiceEv", scope: !16, file: !4, line: 3, type: !27, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !3, declaration: !26, retainedNodes: !2)
!45 = !DILocalVariable(name: "this", arg: 1, scope: !44, type: !35, flags: DIFlagArtificial | DIFlagObjectPointer)
!46 = !DILocation(line: 0, scope: !44)
!47 = !DILocation(line: 5, column: 13, scope: !44)
!48 = !DILocation(line: 5, column: 11, scope: !44)
!49 = !DILocation(line: 5, column: 2, scope: !44)
!50 = distinct !DISubprogram(name: "other", linkageName: "_Z5otherv", scope: !4, file: !4, line: 8, type: !51, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !3, retainedNodes: !2)
!51 = !DISubroutineType(types: !52)
!52 = !{!21}
!53 = !DILocalVariable(name: "meter", scope: !50, file: !4, line: 10, type: !16)
!54 = !DILocation(line: 10, column: 13, scope: !50)
!55 = !DILocation(line: 11, column: 8, scope: !50)
!56 = !DILocation(line: 11, column: 14, scope: !50)
!57 = !DILocalVariable(name: "this", arg: 1, scope: !58, type: !35, flags: DIFlagArtificial | DIFlagObjectPointer)
!58 = distinct !DISubprogram(name: "add", linkageName: "_ZN3lab5Meter3addEl", scope: !16, file: !17, line: 4, type: !23, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !3, declaration: !22, retainedNodes: !2)
!59 = !DILocation(line: 0, scope: !58, inlinedAt: !60)
!60 = distinct !DILocation(line: 12, column: 8, scope: !50)
!61 = !DILocalVariable(name: "amount", arg: 2, scope: !58, file: !17, line: 4, type: !21)
!62 = !DILocation(line: 4, column: 47, scope: !58, inlinedAt: !60)
!63 = !DILocation(line: 6, column: 12, scope: !58, inlinedAt: !60)
!64 = !DILocation(line: 6, column: 3, scope: !58, inlinedAt: !60)
!65 = !DILocation(line: 6, column: 9, scope: !58, inlinedAt: !60)
!66 = !DILocation(line: 13, column: 15, scope: !50)
!67 = !DILocation(line: 13, column: 2, scope: !50)
