; ModuleID = 'p.cpp'
source_filename = "p.cpp"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%"struct.game::Piece" = type { i32 }

$_Z6scaledIsLin3EET_S0_ = comdat any

@_ZN4game5limitE = global i64 200, align 8, !dbg !0
@_ZN4game5rules5movesE = global i64 40, align 8, !dbg !5
@_ZN4game2v27versionE = global i64 2, align 8, !dbg !8
@_ZN5other5limitE = global i64 300, align 8, !dbg !11
@limit = global i64 100, align 8, !dbg !14

; Function Attrs: mustprogress noinline nounwind optnone
define i64 @_ZN4game5twiceEl(i64 signext %0) #0 !dbg !28 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !41, metadata !DIExpression()), !dbg !42
  %3 = load i64, i64* %2, align 8, !dbg !43
  %4 = mul nsw i64 2, %3, !dbg !44
  ret i64 %4, !dbg !45
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: mustprogress noinline nounwind optnone
define void @stop() #0 !dbg !46 {
  ret void, !dbg !49
}

; Function Attrs: mustprogress noinline norecurse nounwind optnone
define signext i32 @main() #2 !dbg !23 {
  %1 = alloca i32, align 4
  %2 = alloca i64, align 8
  %3 = alloca %"struct.game::Piece", align 4
  store i32 0, i32* %1, align 4
  call void @llvm.dbg.declare(metadata i64* %2, metadata !50, metadata !DIExpression()), !dbg !51
  %4 = load i64, i64* @_ZN4game5rules5movesE, align 8, !dbg !52
  %5 = load i64, i64* @_ZN4game2v27versionE, align 8, !dbg !53
  %6 = add nsw i64 %4, %5, !dbg !54
  store i64 %6, i64* %2, align 8, !dbg !51
  call void @llvm.dbg.declare(metadata %"struct.game::Piece"* %3, metadata !55, metadata !DIExpression()), !dbg !56
  %7 = load i64, i64* @_ZN5other5limitE, align 8, !dbg !57
  %8 = call i64 @_ZN4game5twiceEl(i64 signext %7) #3, !dbg !58
  %9 = trunc i64 %8 to i32, !dbg !58
  %10 = getelementptr inbounds %"struct.game::Piece", %"struct.game::Piece"* %3, i32 0, i32 0, !dbg !59
  store i32 %9, i32* %10, align 4, !dbg !60
  call void @stop() #3, !dbg !61
  call void @stop() #3, !dbg !62
  %11 = call signext i16 @_Z6scaledIsLin3EET_S0_(i16 signext 0) #3, !dbg !63
  %12 = sext i16 %11 to i32, !dbg !63
  ret i32 %12, !dbg !64
}

; Function Attrs: mustprogress noinline nounwind optnone
define linkonce_odr signext i16 @_Z6scaledIsLin3EET_S0_(i16 signext %0) #0 comdat !dbg !65 {
  %2 = alloca i16, align 2
  store i16 %0, i16* %2, align 2
  call void @llvm.dbg.declare(metadata i16* %2, metadata !72, metadata !DIExpression()), !dbg !73
  call void @stop() #3, !dbg !74
  %3 = load i16, i16* %2, align 2, !dbg !75
  %4 = sext i16 %3 to i32, !dbg !75
  %5 = mul nsw i32 %4, -3, !dbg !76
  %6 = trunc i32 %5 to i16, !dbg !75
  ret i16 %6, !dbg !77
}

attributes #0 = { mustprogress noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { mustprogress noinline norecurse nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #3 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!16}
!llvm.module.flags = !{!35, !36, !37, !38, !39}
!llvm.ident = !{!40}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "limit", linkageName: "_ZN4game5limitE", scope: !2, file: !3, line: 2, type: !4, isLocal: false, isDefinition: true)
!2 = !DINamespace(name: "game", scope: null)
!3 = !DIFile(filename: "p.cpp", directory: ".")
!4 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "moves", linkageName: "_ZN4game5rules5movesE", scope: !7, file: !3, line: 5, type: !4, isLocal: false, isDefinition: true)
!7 = !DINamespace(name: "rules", scope: !2)
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "version", linkageName: "_ZN4game2v27versionE", scope: !10, file: !3, line: 6, type: !4, isLocal: false, isDefinition: true)
!10 = !DINamespace(name: "v2", scope: !2, exportSymbols: true)
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(name: "limit", linkageName: "_ZN5other5limitE", scope: !13, file: !3, line: 8, type: !4, isLocal: false, isDefinition: true)
!13 = !DINamespace(name: "other", scope: null)
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(name: "limit", scope: !16, file: !3, line: 10, type: !4, isLocal: false, isDefinition: true)
!16 = distinct !DICompileUnit(language: DW_LANG_C_plus_plus_14, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !17, globals: !18, imports: !19, splitDebugInlining: false, nameTableKind: None)
!17 = !{}
!18 = !{!0, !5, !8, !11, !14}
!19 = !{!20, !21, !27, !31}
!20 = !DIImportedEntity(tag: DW_TAG_imported_declaration, name: "short_for", scope: !16, entity: !7, file: !3, line: 9)
!21 = !DIImportedEntity(tag: DW_TAG_imported_declaration, scope: !22, entity: !12, file: !3, line: 21)
!22 = distinct !DILexicalBlock(scope: !23, file: !3, line: 20, column: 2)
!23 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 17, type: !24, scopeLine: 18, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !16, retainedNodes: !17)
!24 = !DISubroutineType(types: !25)
!25 = !{!26}
!26 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!27 = !DIImportedEntity(tag: DW_TAG_imported_declaration, scope: !22, entity: !28, file: !3, line: 22)
!28 = distinct !DISubprogram(name: "twice", linkageName: "_ZN4game5twiceEl", scope: !2, file: !3, line: 4, type: !29, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !16, retainedNodes: !17)
!29 = !DISubroutineType(types: !30)
!30 = !{!4, !4}
!31 = !DIImportedEntity(tag: DW_TAG_imported_declaration, scope: !22, entity: !32, file: !3, line: 23)
!32 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Piece", scope: !2, file: !3, line: 3, size: 32, flags: DIFlagTypePassByValue, elements: !33, identifier: "_ZTSN4game5PieceE")
!33 = !{!34}
!34 = !DIDerivedType(tag: DW_TAG_member, name: "rank", scope: !32, file: !3, line: 3, baseType: !26, size: 32)
!35 = !{i32 7, !"Dwarf Version", i32 4}
!36 = !{i32 2, !"Debug Info Version", i32 3}
!37 = !{i32 1, !"wchar_size", i32 4}
!38 = !{i32 7, !"PIC Level", i32 1}
!39 = !{i32 7, !"frame-pointer", i32 2}
!40 = !{!"Debian clang version 13.0.1-11+b2"}
!41 = !DILocalVariable(name: "n", arg: 1, scope: !28, file: !3, line: 4, type: !4)
!42 = !DILocation(line: 4, column: 17, scope: !28)
!43 = !DILocation(line: 4, column: 33, scope: !28)
!44 = !DILocation(line: 4, column: 31, scope: !28)
!45 = !DILocation(line: 4, column: 22, scope: !28)
!46 = distinct !DISubprogram(name: "stop", scope: !3, file: !3, line: 11, type: !47, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !16, retainedNodes: !17)
!47 = !DISubroutineType(types: !48)
!48 = !{null}
!49 = !DILocation(line: 11, column: 25, scope: !46)
!50 = !DILocalVariable(name: "seen", scope: !23, file: !3, line: 19, type: !4)
!51 = !DILocation(line: 19, column: 7, scope: !23)
!52 = !DILocation(line: 19, column: 14, scope: !23)
!53 = !DILocation(line: 19, column: 33, scope: !23)
!54 = !DILocation(line: 19, column: 31, scope: !23)
!55 = !DILocalVariable(name: "piece", scope: !22, file: !3, line: 24, type: !32)
!56 = !DILocation(line: 24, column: 9, scope: !22)
!57 = !DILocation(line: 25, column: 22, scope: !22)
!58 = !DILocation(line: 25, column: 16, scope: !22)
!59 = !DILocation(line: 25, column: 9, scope: !22)
!60 = !DILocation(line: 25, column: 14, scope: !22)
!61 = !DILocation(line: 26, column: 3, scope: !22)
!62 = !DILocation(line: 28, column: 2, scope: !23)
!63 = !DILocation(line: 29, column: 9, scope: !23)
!64 = !DILocation(line: 29, column: 2, scope: !23)
!65 = distinct !DISubprogram(name: "scaled<short, -3>", linkageName: "_Z6scaledIsLin3EET_S0_", scope: !3, file: !3, line: 12, type: !66, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !16, templateParams: !69, retainedNodes: !17)
!66 = !DISubroutineType(types: !67)
!67 = !{!68, !68}
!68 = !DIBasicType(name: "short", size: 16, encoding: DW_ATE_signed)
!69 = !{!70, !71}
!70 = !DITemplateTypeParameter(name: "T", type: !68)
!71 = !DITemplateValueParameter(name: "N", type: !26, value: i32 -3)
!72 = !DILocalVariable(name: "value", arg: 1, scope: !65, file: !3, line: 12, type: !68)
!73 = !DILocation(line: 12, column: 41, scope: !65)
!74 = !DILocation(line: 14, column: 2, scope: !65)
!75 = !DILocation(line: 15, column: 9, scope: !65)
!76 = !DILocation(line: 15, column: 15, scope: !65)
!77 = !DILocation(line: 15, column: 2, scope: !65)
