; ModuleID = 'doubts.c'
source_filename = "doubts.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.tail = type { i64, i32 }
%struct.listed = type { i64, i32 }

@count = global i32 100, align 4, !dbg !0
@hidden.count = internal global i32 7, align 4, !dbg !16
@hidden.v = internal global i32 50, align 4, !dbg !21
@hidden.alone = internal global i32 9, align 4, !dbg !23
@room = global [4 x i64] zeroinitializer, align 8, !dbg !25

; Function Attrs: noinline nounwind
define void @stop() #0 !dbg !36 {
  ret void, !dbg !39
}

; Function Attrs: noinline nounwind
define %struct.tail* @after(%struct.tail* %0) #0 !dbg !40 {
  %2 = alloca %struct.tail*, align 8
  store %struct.tail* %0, %struct.tail** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.tail** %2, metadata !43, metadata !DIExpression()), !dbg !44
  %3 = load %struct.tail*, %struct.tail** %2, align 8, !dbg !45
  %4 = bitcast %struct.tail* %3 to i8*, !dbg !46
  %5 = getelementptr inbounds i8, i8* %4, i64 16, !dbg !47
  %6 = bitcast i8* %5 to %struct.tail*, !dbg !48
  ret %struct.tail* %6, !dbg !49
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind
define signext i32 @hidden(i32 signext %0) #0 !dbg !18 {
  %2 = alloca i32, align 4
  %3 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !50, metadata !DIExpression()), !dbg !51
  call void @llvm.dbg.declare(metadata i32* %3, metadata !52, metadata !DIExpression()), !dbg !53
  store i32 1, i32* %3, align 4, !dbg !53
  call void @stop() #2, !dbg !54
  %4 = load i32, i32* @count, align 4, !dbg !56
  %5 = load i32, i32* %2, align 4, !dbg !57
  %6 = add nsw i32 %4, %5, !dbg !58
  %7 = load i32, i32* %3, align 4, !dbg !59
  %8 = add nsw i32 %6, %7, !dbg !60
  ret i32 %8, !dbg !61
}

; Function Attrs: noinline nounwind
define signext i32 @main() #0 !dbg !62 {
  %1 = alloca [1 x %struct.listed], align 8
  %2 = alloca %struct.listed*, align 8
  %3 = alloca %struct.tail*, align 8
  %4 = alloca %struct.tail*, align 8
  %5 = alloca i64, align 8
  call void @llvm.dbg.declare(metadata [1 x %struct.listed]* %1, metadata !65, metadata !DIExpression()), !dbg !73
  call void @llvm.dbg.declare(metadata %struct.listed** %2, metadata !74, metadata !DIExpression()), !dbg !76
  %6 = getelementptr inbounds [1 x %struct.listed], [1 x %struct.listed]* %1, i64 0, i64 0, !dbg !77
  store %struct.listed* %6, %struct.listed** %2, align 8, !dbg !76
  call void @llvm.dbg.declare(metadata %struct.tail** %3, metadata !78, metadata !DIExpression()), !dbg !79
  store %struct.tail* bitcast ([4 x i64]* @room to %struct.tail*), %struct.tail** %3, align 8, !dbg !79
  call void @llvm.dbg.declare(metadata %struct.tail** %4, metadata !80, metadata !DIExpression()), !dbg !81
  %7 = load %struct.tail*, %struct.tail** %3, align 8, !dbg !82
  %8 = call %struct.tail* @after(%struct.tail* %7) #2, !dbg !83
  store %struct.tail* %8, %struct.tail** %4, align 8, !dbg !81
  call void @llvm.dbg.declare(metadata i64* %5, metadata !84, metadata !DIExpression()), !dbg !85
  store i64 16, i64* %5, align 8, !dbg !85
  %9 = load %struct.listed*, %struct.listed** %2, align 8, !dbg !86
  %10 = getelementptr inbounds %struct.listed, %struct.listed* %9, i32 0, i32 0, !dbg !87
  store i64 1, i64* %10, align 8, !dbg !88
  %11 = load %struct.tail*, %struct.tail** %3, align 8, !dbg !89
  %12 = getelementptr inbounds %struct.tail, %struct.tail* %11, i32 0, i32 0, !dbg !90
  store i64 2, i64* %12, align 8, !dbg !91
  %13 = load %struct.tail*, %struct.tail** %3, align 8, !dbg !92
  %14 = getelementptr inbounds %struct.tail, %struct.tail* %13, i32 0, i32 1, !dbg !93
  store i32 3, i32* %14, align 8, !dbg !94
  %15 = load %struct.tail*, %struct.tail** %4, align 8, !dbg !95
  %16 = getelementptr inbounds %struct.tail, %struct.tail* %15, i32 0, i32 0, !dbg !96
  store i64 4, i64* %16, align 8, !dbg !97
  %17 = load %struct.tail*, %struct.tail** %4, align 8, !dbg !98
  %18 = getelementptr inbounds %struct.tail, %struct.tail* %17, i32 0, i32 1, !dbg !99
  store i32 5, i32* %18, align 8, !dbg !100
  %19 = call signext i32 @hidden(i32 signext 2) #2, !dbg !101
  ret i32 0, !dbg !102
}

attributes #0 = { noinline nounwind "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!30, !31, !32, !33, !34}
!llvm.ident = !{!35}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "count", scope: !2, file: !3, line: 6, type: !12, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !15, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "doubts.c", directory: ".")
!4 = !{}
!5 = !{!6, !13}
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "tail", file: !3, line: 2, size: 128, elements: !8)
!8 = !{!9, !11}
!9 = !DIDerivedType(tag: DW_TAG_member, name: "wide", scope: !7, file: !3, line: 2, baseType: !10, size: 64)
!10 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!11 = !DIDerivedType(tag: DW_TAG_member, name: "narrow", scope: !7, file: !3, line: 2, baseType: !12, size: 32, offset: 64)
!12 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!14 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!15 = !{!0, !16, !21, !23, !25}
!16 = !DIGlobalVariableExpression(var: !17, expr: !DIExpression())
!17 = distinct !DIGlobalVariable(name: "count", scope: !18, file: !3, line: 20, type: !12, isLocal: true, isDefinition: true)
!18 = distinct !DISubprogram(name: "hidden", scope: !3, file: !3, line: 16, type: !19, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!19 = !DISubroutineType(types: !20)
!20 = !{!12, !12}
!21 = !DIGlobalVariableExpression(var: !22, expr: !DIExpression())
!22 = distinct !DIGlobalVariable(name: "v", scope: !18, file: !3, line: 24, type: !12, isLocal: true, isDefinition: true)
!23 = !DIGlobalVariableExpression(var: !24, expr: !DIExpression())
!24 = distinct !DIGlobalVariable(name: "alone", scope: !18, file: !3, line: 26, type: !12, isLocal: true, isDefinition: true)
!25 = !DIGlobalVariableExpression(var: !26, expr: !DIExpression())
!26 = distinct !DIGlobalVariable(name: "room", scope: !2, file: !3, line: 5, type: !27, isLocal: false, isDefinition: true)
!27 = !DICompositeType(tag: DW_TAG_array_type, baseType: !10, size: 256, elements: !28)
!28 = !{!29}
!29 = !DISubrange(count: 4)
!30 = !{i32 7, !"Dwarf Version", i32 4}
!31 = !{i32 2, !"Debug Info Version", i32 3}
!32 = !{i32 1, !"wchar_size", i32 4}
!33 = !{i32 7, !"PIC Level", i32 1}
!34 = !{i32 7, !"frame-pointer", i32 2}
!35 = !{!"Debian clang version 13.0.1-11+b2"}
!36 = distinct !DISubprogram(name: "stop", scope: !3, file: !3, line: 8, type: !37, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!37 = !DISubroutineType(types: !38)
!38 = !{null}
!39 = !DILocation(line: 8, column: 18, scope: !36)
!40 = distinct !DISubprogram(name: "after", scope: !3, file: !3, line: 11, type: !41, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!41 = !DISubroutineType(types: !42)
!42 = !{!6, !6}
!43 = !DILocalVariable(name: "tail", arg: 1, scope: !40, file: !3, line: 11, type: !6)
!44 = !DILocation(line: 11, column: 33, scope: !40)
!45 = !DILocation(line: 13, column: 35, scope: !40)
!46 = !DILocation(line: 13, column: 26, scope: !40)
!47 = !DILocation(line: 13, column: 40, scope: !40)
!48 = !DILocation(line: 13, column: 9, scope: !40)
!49 = !DILocation(line: 13, column: 2, scope: !40)
!50 = !DILocalVariable(name: "n", arg: 1, scope: !18, file: !3, line: 16, type: !12)
!51 = !DILocation(line: 16, column: 16, scope: !18)
!52 = !DILocalVariable(name: "v", scope: !18, file: !3, line: 18, type: !12)
!53 = !DILocation(line: 18, column: 6, scope: !18)
!54 = !DILocation(line: 27, column: 3, scope: !55)
!55 = distinct !DILexicalBlock(scope: !18, file: !3, line: 22, column: 2)
!56 = !DILocation(line: 29, column: 9, scope: !18)
!57 = !DILocation(line: 29, column: 17, scope: !18)
!58 = !DILocation(line: 29, column: 15, scope: !18)
!59 = !DILocation(line: 29, column: 21, scope: !18)
!60 = !DILocation(line: 29, column: 19, scope: !18)
!61 = !DILocation(line: 29, column: 2, scope: !18)
!62 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 32, type: !63, scopeLine: 33, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!63 = !DISubroutineType(types: !64)
!64 = !{!12}
!65 = !DILocalVariable(name: "one", scope: !62, file: !3, line: 34, type: !66)
!66 = !DICompositeType(tag: DW_TAG_array_type, baseType: !67, size: 128, elements: !71)
!67 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "listed", file: !3, line: 3, size: 128, elements: !68)
!68 = !{!69, !70}
!69 = !DIDerivedType(tag: DW_TAG_member, name: "wide", scope: !67, file: !3, line: 3, baseType: !10, size: 64)
!70 = !DIDerivedType(tag: DW_TAG_member, name: "narrow", scope: !67, file: !3, line: 3, baseType: !12, size: 32, offset: 64)
!71 = !{!72}
!72 = !DISubrange(count: 1)
!73 = !DILocation(line: 34, column: 16, scope: !62)
!74 = !DILocalVariable(name: "listed", scope: !62, file: !3, line: 35, type: !75)
!75 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !67, size: 64)
!76 = !DILocation(line: 35, column: 17, scope: !62)
!77 = !DILocation(line: 35, column: 26, scope: !62)
!78 = !DILocalVariable(name: "first", scope: !62, file: !3, line: 36, type: !6)
!79 = !DILocation(line: 36, column: 15, scope: !62)
!80 = !DILocalVariable(name: "second", scope: !62, file: !3, line: 37, type: !6)
!81 = !DILocation(line: 37, column: 15, scope: !62)
!82 = !DILocation(line: 37, column: 30, scope: !62)
!83 = !DILocation(line: 37, column: 24, scope: !62)
!84 = !DILocalVariable(name: "size", scope: !62, file: !3, line: 38, type: !10)
!85 = !DILocation(line: 38, column: 7, scope: !62)
!86 = !DILocation(line: 39, column: 2, scope: !62)
!87 = !DILocation(line: 39, column: 10, scope: !62)
!88 = !DILocation(line: 39, column: 15, scope: !62)
!89 = !DILocation(line: 40, column: 2, scope: !62)
!90 = !DILocation(line: 40, column: 9, scope: !62)
!91 = !DILocation(line: 40, column: 14, scope: !62)
!92 = !DILocation(line: 41, column: 2, scope: !62)
!93 = !DILocation(line: 41, column: 9, scope: !62)
!94 = !DILocation(line: 41, column: 16, scope: !62)
!95 = !DILocation(line: 42, column: 2, scope: !62)
!96 = !DILocation(line: 42, column: 10, scope: !62)
!97 = !DILocation(line: 42, column: 15, scope: !62)
!98 = !DILocation(line: 43, column: 2, scope: !62)
!99 = !DILocation(line: 43, column: 10, scope: !62)
!100 = !DILocation(line: 43, column: 17, scope: !62)
!101 = !DILocation(line: 44, column: 2, scope: !62)
!102 = !DILocation(line: 45, column: 2, scope: !62)
