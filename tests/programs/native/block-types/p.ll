; ModuleID = 'p.c'
source_filename = "p.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.node.1 = type { i8 }
%struct.node = type { i64, i64 }
%struct.node.0 = type { i64, i64 }

@outer = global %struct.node.1 zeroinitializer, align 1, !dbg !0

; Function Attrs: noinline nounwind optnone
define void @stop() #0 !dbg !41 {
  ret void, !dbg !44
}

; Function Attrs: noinline nounwind optnone
define i64 @first() #0 !dbg !6 {
  %1 = alloca %struct.node, align 8
  %2 = alloca i8*, align 8
  call void @llvm.dbg.declare(metadata %struct.node* %1, metadata !45, metadata !DIExpression()), !dbg !50
  %3 = getelementptr inbounds %struct.node, %struct.node* %1, i32 0, i32 0, !dbg !51
  store i64 4, i64* %3, align 8, !dbg !52
  %4 = getelementptr inbounds %struct.node, %struct.node* %1, i32 0, i32 1, !dbg !53
  store i64 40, i64* %4, align 8, !dbg !54
  call void @llvm.dbg.declare(metadata i8** %2, metadata !55, metadata !DIExpression()), !dbg !57
  %5 = bitcast %struct.node* %1 to i8*, !dbg !58
  store i8* %5, i8** %2, align 8, !dbg !57
  call void @stop() #2, !dbg !59
  %6 = getelementptr inbounds %struct.node, %struct.node* %1, i32 0, i32 0, !dbg !60
  %7 = load i64, i64* %6, align 8, !dbg !60
  ret i64 %7, !dbg !61
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define i64 @second() #0 !dbg !15 {
  %1 = alloca %struct.node.0, align 8
  %2 = alloca i8*, align 8
  call void @llvm.dbg.declare(metadata %struct.node.0* %1, metadata !62, metadata !DIExpression()), !dbg !67
  %3 = getelementptr inbounds %struct.node.0, %struct.node.0* %1, i32 0, i32 1, !dbg !68
  store i64 9, i64* %3, align 8, !dbg !69
  %4 = getelementptr inbounds %struct.node.0, %struct.node.0* %1, i32 0, i32 0, !dbg !70
  store i64 90, i64* %4, align 8, !dbg !71
  call void @llvm.dbg.declare(metadata i8** %2, metadata !72, metadata !DIExpression()), !dbg !73
  %5 = bitcast %struct.node.0* %1 to i8*, !dbg !74
  store i8* %5, i8** %2, align 8, !dbg !73
  call void @stop() #2, !dbg !75
  %6 = getelementptr inbounds %struct.node.0, %struct.node.0* %1, i32 0, i32 1, !dbg !76
  %7 = load i64, i64* %6, align 8, !dbg !76
  ret i64 %7, !dbg !77
}

; Function Attrs: noinline nounwind optnone
define i64 @blocks(i64 signext %0) #0 !dbg !19 {
  %2 = alloca i64, align 8
  %3 = alloca i16, align 2
  %4 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !78, metadata !DIExpression()), !dbg !79
  call void @llvm.dbg.declare(metadata i16* %3, metadata !80, metadata !DIExpression()), !dbg !84
  store i16 20, i16* %3, align 2, !dbg !84
  call void @stop() #2, !dbg !85
  %5 = load i16, i16* %3, align 2, !dbg !86
  %6 = sext i16 %5 to i64, !dbg !86
  %7 = load i64, i64* %2, align 8, !dbg !87
  %8 = add nsw i64 %7, %6, !dbg !87
  store i64 %8, i64* %2, align 8, !dbg !87
  call void @llvm.dbg.declare(metadata i64* %4, metadata !88, metadata !DIExpression()), !dbg !91
  store i64 30, i64* %4, align 8, !dbg !91
  call void @stop() #2, !dbg !92
  %9 = load i64, i64* %4, align 8, !dbg !93
  %10 = load i64, i64* %2, align 8, !dbg !94
  %11 = add nsw i64 %10, %9, !dbg !94
  store i64 %11, i64* %2, align 8, !dbg !94
  call void @stop() #2, !dbg !95
  %12 = load i64, i64* %2, align 8, !dbg !96
  %13 = add nsw i64 %12, 1, !dbg !97
  ret i64 %13, !dbg !98
}

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !99 {
  %1 = call i64 @first() #2, !dbg !103
  %2 = call i64 @second() #2, !dbg !104
  %3 = call i64 @blocks(i64 signext 0) #2, !dbg !105
  ret i32 0, !dbg !106
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!35, !36, !37, !38, !39}
!llvm.ident = !{!40}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "outer", scope: !2, file: !3, line: 2, type: !31, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, globals: !30, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "p.c", directory: ".")
!4 = !{!5, !14, !18, !24, !27}
!5 = !DICompositeType(tag: DW_TAG_enumeration_type, scope: !6, file: !3, line: 6, baseType: !11, size: 32, elements: !12)
!6 = distinct !DISubprogram(name: "first", scope: !3, file: !3, line: 4, type: !7, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !10)
!7 = !DISubroutineType(types: !8)
!8 = !{!9}
!9 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!10 = !{}
!11 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!12 = !{!13}
!13 = !DIEnumerator(name: "SIZE", value: 4)
!14 = !DICompositeType(tag: DW_TAG_enumeration_type, scope: !15, file: !3, line: 16, baseType: !11, size: 32, elements: !16)
!15 = distinct !DISubprogram(name: "second", scope: !3, file: !3, line: 14, type: !7, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !10)
!16 = !{!17}
!17 = !DIEnumerator(name: "SIZE", value: 9)
!18 = !DICompositeType(tag: DW_TAG_enumeration_type, scope: !19, file: !3, line: 28, baseType: !11, size: 32, elements: !22)
!19 = distinct !DISubprogram(name: "blocks", scope: !3, file: !3, line: 24, type: !20, scopeLine: 25, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !10)
!20 = !DISubroutineType(types: !21)
!21 = !{!9, !9}
!22 = !{!23}
!23 = !DIEnumerator(name: "SIZE", value: 20)
!24 = !DICompositeType(tag: DW_TAG_enumeration_type, scope: !19, file: !3, line: 35, baseType: !11, size: 32, elements: !25)
!25 = !{!26}
!26 = !DIEnumerator(name: "SIZE", value: 30)
!27 = !DICompositeType(tag: DW_TAG_enumeration_type, file: !3, line: 1, baseType: !11, size: 32, elements: !28)
!28 = !{!29}
!29 = !DIEnumerator(name: "SIZE", value: 1)
!30 = !{!0}
!31 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "node", file: !3, line: 2, size: 8, elements: !32)
!32 = !{!33}
!33 = !DIDerivedType(tag: DW_TAG_member, name: "only", scope: !31, file: !3, line: 2, baseType: !34, size: 8)
!34 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!35 = !{i32 7, !"Dwarf Version", i32 4}
!36 = !{i32 2, !"Debug Info Version", i32 3}
!37 = !{i32 1, !"wchar_size", i32 4}
!38 = !{i32 7, !"PIC Level", i32 1}
!39 = !{i32 7, !"frame-pointer", i32 2}
!40 = !{!"Debian clang version 13.0.1-11+b2"}
!41 = distinct !DISubprogram(name: "stop", scope: !3, file: !3, line: 3, type: !42, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !10)
!42 = !DISubroutineType(types: !43)
!43 = !{null}
!44 = !DILocation(line: 3, column: 18, scope: !41)
!45 = !DILocalVariable(name: "n", scope: !6, file: !3, line: 7, type: !46)
!46 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "node", scope: !6, file: !3, line: 7, size: 128, elements: !47)
!47 = !{!48, !49}
!48 = !DIDerivedType(tag: DW_TAG_member, name: "key", scope: !46, file: !3, line: 7, baseType: !9, size: 64)
!49 = !DIDerivedType(tag: DW_TAG_member, name: "value", scope: !46, file: !3, line: 7, baseType: !9, size: 64, offset: 64)
!50 = !DILocation(line: 7, column: 35, scope: !6)
!51 = !DILocation(line: 8, column: 4, scope: !6)
!52 = !DILocation(line: 8, column: 8, scope: !6)
!53 = !DILocation(line: 9, column: 4, scope: !6)
!54 = !DILocation(line: 9, column: 10, scope: !6)
!55 = !DILocalVariable(name: "p", scope: !6, file: !3, line: 10, type: !56)
!56 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!57 = !DILocation(line: 10, column: 8, scope: !6)
!58 = !DILocation(line: 10, column: 12, scope: !6)
!59 = !DILocation(line: 11, column: 2, scope: !6)
!60 = !DILocation(line: 12, column: 11, scope: !6)
!61 = !DILocation(line: 12, column: 2, scope: !6)
!62 = !DILocalVariable(name: "n", scope: !15, file: !3, line: 17, type: !63)
!63 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "node", scope: !15, file: !3, line: 17, size: 128, elements: !64)
!64 = !{!65, !66}
!65 = !DIDerivedType(tag: DW_TAG_member, name: "value", scope: !63, file: !3, line: 17, baseType: !9, size: 64)
!66 = !DIDerivedType(tag: DW_TAG_member, name: "key", scope: !63, file: !3, line: 17, baseType: !9, size: 64, offset: 64)
!67 = !DILocation(line: 17, column: 35, scope: !15)
!68 = !DILocation(line: 18, column: 4, scope: !15)
!69 = !DILocation(line: 18, column: 8, scope: !15)
!70 = !DILocation(line: 19, column: 4, scope: !15)
!71 = !DILocation(line: 19, column: 10, scope: !15)
!72 = !DILocalVariable(name: "p", scope: !15, file: !3, line: 20, type: !56)
!73 = !DILocation(line: 20, column: 8, scope: !15)
!74 = !DILocation(line: 20, column: 12, scope: !15)
!75 = !DILocation(line: 21, column: 2, scope: !15)
!76 = !DILocation(line: 22, column: 11, scope: !15)
!77 = !DILocation(line: 22, column: 2, scope: !15)
!78 = !DILocalVariable(name: "seen", arg: 1, scope: !19, file: !3, line: 24, type: !9)
!79 = !DILocation(line: 24, column: 18, scope: !19)
!80 = !DILocalVariable(name: "one", scope: !81, file: !3, line: 29, type: !82)
!81 = distinct !DILexicalBlock(scope: !19, file: !3, line: 26, column: 2)
!82 = !DIDerivedType(tag: DW_TAG_typedef, name: "item", scope: !19, file: !3, line: 27, baseType: !83)
!83 = !DIBasicType(name: "short", size: 16, encoding: DW_ATE_signed)
!84 = !DILocation(line: 29, column: 8, scope: !81)
!85 = !DILocation(line: 30, column: 3, scope: !81)
!86 = !DILocation(line: 31, column: 11, scope: !81)
!87 = !DILocation(line: 31, column: 8, scope: !81)
!88 = !DILocalVariable(name: "other", scope: !89, file: !3, line: 36, type: !90)
!89 = distinct !DILexicalBlock(scope: !19, file: !3, line: 33, column: 2)
!90 = !DIDerivedType(tag: DW_TAG_typedef, name: "item", scope: !19, file: !3, line: 34, baseType: !9)
!91 = !DILocation(line: 36, column: 8, scope: !89)
!92 = !DILocation(line: 37, column: 3, scope: !89)
!93 = !DILocation(line: 38, column: 11, scope: !89)
!94 = !DILocation(line: 38, column: 8, scope: !89)
!95 = !DILocation(line: 40, column: 2, scope: !19)
!96 = !DILocation(line: 41, column: 9, scope: !19)
!97 = !DILocation(line: 41, column: 14, scope: !19)
!98 = !DILocation(line: 41, column: 2, scope: !19)
!99 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 43, type: !100, scopeLine: 44, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !10)
!100 = !DISubroutineType(types: !101)
!101 = !{!102}
!102 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!103 = !DILocation(line: 45, column: 2, scope: !99)
!104 = !DILocation(line: 46, column: 2, scope: !99)
!105 = !DILocation(line: 47, column: 2, scope: !99)
!106 = !DILocation(line: 48, column: 2, scope: !99)
