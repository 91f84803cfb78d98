; ModuleID = 'disguised.c'
source_filename = "disguised.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.header = type { i64, %struct.header* }

@free_list = global %struct.header* null, align 8, !dbg !0
@arena_used = global i64 0, align 8, !dbg !23
@arena = global [1024 x i64] zeroinitializer, align 8, !dbg !18
@mixed = global i64 0, align 8, !dbg !25
@packed = global i64 0, align 8, !dbg !27
@relative = global i64 0, align 8, !dbg !29
@inner = global i8* null, align 8, !dbg !31

; Function Attrs: noinline nounwind optnone
define i8* @malloc(i64 zeroext %0) #0 !dbg !39 {
  %2 = alloca i8*, align 8
  %3 = alloca i64, align 8
  %4 = alloca %struct.header**, align 8
  %5 = alloca %struct.header*, align 8
  %6 = alloca i64*, align 8
  %7 = alloca %struct.header*, align 8
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !43, metadata !DIExpression()), !dbg !44
  %8 = load i64, i64* %3, align 8, !dbg !45
  %9 = add i64 %8, 7, !dbg !46
  %10 = udiv i64 %9, 8, !dbg !47
  %11 = mul i64 %10, 8, !dbg !48
  store i64 %11, i64* %3, align 8, !dbg !49
  call void @llvm.dbg.declare(metadata %struct.header*** %4, metadata !50, metadata !DIExpression()), !dbg !53
  store %struct.header** @free_list, %struct.header*** %4, align 8, !dbg !53
  br label %12, !dbg !54

12:                                               ; preds = %33, %1
  %13 = load %struct.header**, %struct.header*** %4, align 8, !dbg !55
  %14 = load %struct.header*, %struct.header** %13, align 8, !dbg !57
  %15 = icmp ne %struct.header* %14, null, !dbg !58
  br i1 %15, label %16, label %37, !dbg !58

16:                                               ; preds = %12
  call void @llvm.dbg.declare(metadata %struct.header** %5, metadata !59, metadata !DIExpression()), !dbg !61
  %17 = load %struct.header**, %struct.header*** %4, align 8, !dbg !62
  %18 = load %struct.header*, %struct.header** %17, align 8, !dbg !63
  store %struct.header* %18, %struct.header** %5, align 8, !dbg !61
  %19 = load %struct.header*, %struct.header** %5, align 8, !dbg !64
  %20 = getelementptr inbounds %struct.header, %struct.header* %19, i32 0, i32 0, !dbg !66
  %21 = load i64, i64* %20, align 8, !dbg !66
  %22 = load i64, i64* %3, align 8, !dbg !67
  %23 = icmp uge i64 %21, %22, !dbg !68
  br i1 %23, label %24, label %32, !dbg !69

24:                                               ; preds = %16
  %25 = load %struct.header*, %struct.header** %5, align 8, !dbg !70
  %26 = getelementptr inbounds %struct.header, %struct.header* %25, i32 0, i32 1, !dbg !72
  %27 = load %struct.header*, %struct.header** %26, align 8, !dbg !72
  %28 = load %struct.header**, %struct.header*** %4, align 8, !dbg !73
  store %struct.header* %27, %struct.header** %28, align 8, !dbg !74
  %29 = load %struct.header*, %struct.header** %5, align 8, !dbg !75
  %30 = getelementptr inbounds %struct.header, %struct.header* %29, i64 1, !dbg !76
  %31 = bitcast %struct.header* %30 to i8*, !dbg !75
  store i8* %31, i8** %2, align 8, !dbg !77
  br label %60, !dbg !77

32:                                               ; preds = %16
  br label %33, !dbg !78

33:                                               ; preds = %32
  %34 = load %struct.header**, %struct.header*** %4, align 8, !dbg !79
  %35 = load %struct.header*, %struct.header** %34, align 8, !dbg !80
  %36 = getelementptr inbounds %struct.header, %struct.header* %35, i32 0, i32 1, !dbg !81
  store %struct.header** %36, %struct.header*** %4, align 8, !dbg !82
  br label %12, !dbg !83, !llvm.loop !84

37:                                               ; preds = %12
  %38 = load i64, i64* @arena_used, align 8, !dbg !87
  %39 = add i64 %38, 16, !dbg !89
  %40 = load i64, i64* %3, align 8, !dbg !90
  %41 = add i64 %39, %40, !dbg !91
  %42 = icmp ugt i64 %41, 8192, !dbg !92
  br i1 %42, label %43, label %44, !dbg !93

43:                                               ; preds = %37
  store i8* null, i8** %2, align 8, !dbg !94
  br label %60, !dbg !94

44:                                               ; preds = %37
  call void @llvm.dbg.declare(metadata i64** %6, metadata !95, metadata !DIExpression()), !dbg !96
  %45 = load i64, i64* @arena_used, align 8, !dbg !97
  %46 = udiv i64 %45, 8, !dbg !98
  %47 = getelementptr inbounds [1024 x i64], [1024 x i64]* @arena, i64 0, i64 %46, !dbg !99
  store i64* %47, i64** %6, align 8, !dbg !96
  call void @llvm.dbg.declare(metadata %struct.header** %7, metadata !100, metadata !DIExpression()), !dbg !101
  %48 = load i64*, i64** %6, align 8, !dbg !102
  %49 = bitcast i64* %48 to %struct.header*, !dbg !103
  store %struct.header* %49, %struct.header** %7, align 8, !dbg !101
  %50 = load i64, i64* %3, align 8, !dbg !104
  %51 = add i64 16, %50, !dbg !105
  %52 = load i64, i64* @arena_used, align 8, !dbg !106
  %53 = add i64 %52, %51, !dbg !106
  store i64 %53, i64* @arena_used, align 8, !dbg !106
  %54 = load i64, i64* %3, align 8, !dbg !107
  %55 = load %struct.header*, %struct.header** %7, align 8, !dbg !108
  %56 = getelementptr inbounds %struct.header, %struct.header* %55, i32 0, i32 0, !dbg !109
  store i64 %54, i64* %56, align 8, !dbg !110
  %57 = load %struct.header*, %struct.header** %7, align 8, !dbg !111
  %58 = getelementptr inbounds %struct.header, %struct.header* %57, i64 1, !dbg !112
  %59 = bitcast %struct.header* %58 to i8*, !dbg !111
  store i8* %59, i8** %2, align 8, !dbg !113
  br label %60, !dbg !113

60:                                               ; preds = %44, %43, %24
  %61 = load i8*, i8** %2, align 8, !dbg !114
  ret i8* %61, !dbg !114
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define void @free(i8* %0) #0 !dbg !115 {
  %2 = alloca i8*, align 8
  %3 = alloca %struct.header*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !118, metadata !DIExpression()), !dbg !119
  %4 = load i8*, i8** %2, align 8, !dbg !120
  %5 = icmp ne i8* %4, null, !dbg !120
  br i1 %5, label %7, label %6, !dbg !122

6:                                                ; preds = %1
  br label %16, !dbg !123

7:                                                ; preds = %1
  call void @llvm.dbg.declare(metadata %struct.header** %3, metadata !124, metadata !DIExpression()), !dbg !125
  %8 = load i8*, i8** %2, align 8, !dbg !126
  %9 = ptrtoint i8* %8 to i64, !dbg !127
  %10 = sub i64 %9, 16, !dbg !128
  %11 = inttoptr i64 %10 to %struct.header*, !dbg !129
  store %struct.header* %11, %struct.header** %3, align 8, !dbg !125
  %12 = load %struct.header*, %struct.header** @free_list, align 8, !dbg !130
  %13 = load %struct.header*, %struct.header** %3, align 8, !dbg !131
  %14 = getelementptr inbounds %struct.header, %struct.header* %13, i32 0, i32 1, !dbg !132
  store %struct.header* %12, %struct.header** %14, align 8, !dbg !133
  %15 = load %struct.header*, %struct.header** %3, align 8, !dbg !134
  store %struct.header* %15, %struct.header** @free_list, align 8, !dbg !135
  br label %16, !dbg !136

16:                                               ; preds = %7, %6
  ret void, !dbg !136
}

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !137 {
  %1 = call i8* @malloc(i64 zeroext 8) #2, !dbg !141
  %2 = ptrtoint i8* %1 to i64, !dbg !142
  %3 = xor i64 %2, 21845, !dbg !143
  store i64 %3, i64* @mixed, align 8, !dbg !144
  %4 = call i8* @malloc(i64 zeroext 8) #2, !dbg !145
  %5 = ptrtoint i8* %4 to i64, !dbg !146
  %6 = shl i64 %5, 16, !dbg !147
  %7 = or i64 %6, 7, !dbg !148
  store i64 %7, i64* @packed, align 8, !dbg !149
  %8 = call i8* @malloc(i64 zeroext 8) #2, !dbg !150
  %9 = ptrtoint i8* %8 to i64, !dbg !151
  %10 = sub i64 %9, ptrtoint (i64* @relative to i64), !dbg !152
  store i64 %10, i64* @relative, align 8, !dbg !153
  %11 = call i8* @malloc(i64 zeroext 24) #2, !dbg !154
  %12 = getelementptr inbounds i8, i8* %11, i64 20, !dbg !155
  store i8* %12, i8** @inner, align 8, !dbg !156
  %13 = load i64, i64* @mixed, align 8, !dbg !157
  %14 = xor i64 %13, 21845, !dbg !158
  %15 = inttoptr i64 %14 to i64*, !dbg !159
  store i64 1, i64* %15, align 8, !dbg !160
  %16 = load i64, i64* @packed, align 8, !dbg !161
  %17 = lshr i64 %16, 16, !dbg !162
  %18 = inttoptr i64 %17 to i64*, !dbg !163
  store i64 2, i64* %18, align 8, !dbg !164
  %19 = load i64, i64* @relative, align 8, !dbg !165
  %20 = add i64 ptrtoint (i64* @relative to i64), %19, !dbg !166
  %21 = inttoptr i64 %20 to i64*, !dbg !167
  store i64 3, i64* %21, align 8, !dbg !168
  %22 = call i8* @malloc(i64 zeroext 8) #2, !dbg !169
  call void @free(i8* %22) #2, !dbg !170
  ret i32 0, !dbg !171
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!33, !34, !35, !36, !37}
!llvm.ident = !{!38}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "free_list", scope: !2, file: !8, line: 9, type: !6, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !17, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "disguised.c", directory: ".")
!4 = !{}
!5 = !{!6, !11, !13, !15}
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "header", file: !8, line: 2, size: 128, elements: !9)
!8 = !DIFile(filename: "./heap.h", directory: ".")
!9 = !{!10, !12}
!10 = !DIDerivedType(tag: DW_TAG_member, name: "size", scope: !7, file: !8, line: 3, baseType: !11, size: 64)
!11 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!12 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !7, file: !8, line: 4, baseType: !6, size: 64, offset: 64)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!14 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !16, size: 64)
!16 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!17 = !{!18, !23, !0, !25, !27, !29, !31}
!18 = !DIGlobalVariableExpression(var: !19, expr: !DIExpression())
!19 = distinct !DIGlobalVariable(name: "arena", scope: !2, file: !8, line: 7, type: !20, isLocal: false, isDefinition: true)
!20 = !DICompositeType(tag: DW_TAG_array_type, baseType: !16, size: 65536, elements: !21)
!21 = !{!22}
!22 = !DISubrange(count: 1024)
!23 = !DIGlobalVariableExpression(var: !24, expr: !DIExpression())
!24 = distinct !DIGlobalVariable(name: "arena_used", scope: !2, file: !8, line: 8, type: !11, isLocal: false, isDefinition: true)
!25 = !DIGlobalVariableExpression(var: !26, expr: !DIExpression())
!26 = distinct !DIGlobalVariable(name: "mixed", scope: !2, file: !3, line: 5, type: !11, isLocal: false, isDefinition: true)
!27 = !DIGlobalVariableExpression(var: !28, expr: !DIExpression())
!28 = distinct !DIGlobalVariable(name: "packed", scope: !2, file: !3, line: 5, type: !11, isLocal: false, isDefinition: true)
!29 = !DIGlobalVariableExpression(var: !30, expr: !DIExpression())
!30 = distinct !DIGlobalVariable(name: "relative", scope: !2, file: !3, line: 5, type: !11, isLocal: false, isDefinition: true)
!31 = !DIGlobalVariableExpression(var: !32, expr: !DIExpression())
!32 = distinct !DIGlobalVariable(name: "inner", scope: !2, file: !3, line: 6, type: !13, isLocal: false, isDefinition: true)
!33 = !{i32 7, !"Dwarf Version", i32 4}
!34 = !{i32 2, !"Debug Info Version", i32 3}
!35 = !{i32 1, !"wchar_size", i32 4}
!36 = !{i32 7, !"PIC Level", i32 1}
!37 = !{i32 7, !"frame-pointer", i32 2}
!38 = !{!"Debian clang version 13.0.1-11+b2"}
!39 = distinct !DISubprogram(name: "malloc", scope: !8, file: !8, line: 11, type: !40, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!40 = !DISubroutineType(types: !41)
!41 = !{!42, !11}
!42 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!43 = !DILocalVariable(name: "size", arg: 1, scope: !39, file: !8, line: 11, type: !11)
!44 = !DILocation(line: 11, column: 28, scope: !39)
!45 = !DILocation(line: 13, column: 10, scope: !39)
!46 = !DILocation(line: 13, column: 15, scope: !39)
!47 = !DILocation(line: 13, column: 20, scope: !39)
!48 = !DILocation(line: 13, column: 24, scope: !39)
!49 = !DILocation(line: 13, column: 7, scope: !39)
!50 = !DILocalVariable(name: "link", scope: !51, file: !8, line: 14, type: !52)
!51 = distinct !DILexicalBlock(scope: !39, file: !8, line: 14, column: 2)
!52 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!53 = !DILocation(line: 14, column: 23, scope: !51)
!54 = !DILocation(line: 14, column: 7, scope: !51)
!55 = !DILocation(line: 14, column: 43, scope: !56)
!56 = distinct !DILexicalBlock(scope: !51, file: !8, line: 14, column: 2)
!57 = !DILocation(line: 14, column: 42, scope: !56)
!58 = !DILocation(line: 14, column: 2, scope: !51)
!59 = !DILocalVariable(name: "found", scope: !60, file: !8, line: 15, type: !6)
!60 = distinct !DILexicalBlock(scope: !56, file: !8, line: 14, column: 72)
!61 = !DILocation(line: 15, column: 18, scope: !60)
!62 = !DILocation(line: 15, column: 27, scope: !60)
!63 = !DILocation(line: 15, column: 26, scope: !60)
!64 = !DILocation(line: 16, column: 7, scope: !65)
!65 = distinct !DILexicalBlock(scope: !60, file: !8, line: 16, column: 7)
!66 = !DILocation(line: 16, column: 14, scope: !65)
!67 = !DILocation(line: 16, column: 22, scope: !65)
!68 = !DILocation(line: 16, column: 19, scope: !65)
!69 = !DILocation(line: 16, column: 7, scope: !60)
!70 = !DILocation(line: 17, column: 12, scope: !71)
!71 = distinct !DILexicalBlock(scope: !65, file: !8, line: 16, column: 28)
!72 = !DILocation(line: 17, column: 19, scope: !71)
!73 = !DILocation(line: 17, column: 5, scope: !71)
!74 = !DILocation(line: 17, column: 10, scope: !71)
!75 = !DILocation(line: 18, column: 11, scope: !71)
!76 = !DILocation(line: 18, column: 17, scope: !71)
!77 = !DILocation(line: 18, column: 4, scope: !71)
!78 = !DILocation(line: 20, column: 2, scope: !60)
!79 = !DILocation(line: 14, column: 59, scope: !56)
!80 = !DILocation(line: 14, column: 58, scope: !56)
!81 = !DILocation(line: 14, column: 66, scope: !56)
!82 = !DILocation(line: 14, column: 54, scope: !56)
!83 = !DILocation(line: 14, column: 2, scope: !56)
!84 = distinct !{!84, !58, !85, !86}
!85 = !DILocation(line: 20, column: 2, scope: !51)
!86 = !{!"llvm.loop.mustprogress"}
!87 = !DILocation(line: 21, column: 6, scope: !88)
!88 = distinct !DILexicalBlock(scope: !39, file: !8, line: 21, column: 6)
!89 = !DILocation(line: 21, column: 17, scope: !88)
!90 = !DILocation(line: 21, column: 24, scope: !88)
!91 = !DILocation(line: 21, column: 22, scope: !88)
!92 = !DILocation(line: 21, column: 29, scope: !88)
!93 = !DILocation(line: 21, column: 6, scope: !39)
!94 = !DILocation(line: 22, column: 3, scope: !88)
!95 = !DILocalVariable(name: "start", scope: !39, file: !8, line: 23, type: !15)
!96 = !DILocation(line: 23, column: 8, scope: !39)
!97 = !DILocation(line: 23, column: 23, scope: !39)
!98 = !DILocation(line: 23, column: 34, scope: !39)
!99 = !DILocation(line: 23, column: 17, scope: !39)
!100 = !DILocalVariable(name: "fresh", scope: !39, file: !8, line: 24, type: !6)
!101 = !DILocation(line: 24, column: 17, scope: !39)
!102 = !DILocation(line: 24, column: 43, scope: !39)
!103 = !DILocation(line: 24, column: 25, scope: !39)
!104 = !DILocation(line: 25, column: 21, scope: !39)
!105 = !DILocation(line: 25, column: 19, scope: !39)
!106 = !DILocation(line: 25, column: 13, scope: !39)
!107 = !DILocation(line: 26, column: 16, scope: !39)
!108 = !DILocation(line: 26, column: 2, scope: !39)
!109 = !DILocation(line: 26, column: 9, scope: !39)
!110 = !DILocation(line: 26, column: 14, scope: !39)
!111 = !DILocation(line: 27, column: 9, scope: !39)
!112 = !DILocation(line: 27, column: 15, scope: !39)
!113 = !DILocation(line: 27, column: 2, scope: !39)
!114 = !DILocation(line: 28, column: 1, scope: !39)
!115 = distinct !DISubprogram(name: "free", scope: !8, file: !8, line: 30, type: !116, scopeLine: 31, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!116 = !DISubroutineType(types: !117)
!117 = !{null, !42}
!118 = !DILocalVariable(name: "block", arg: 1, scope: !115, file: !8, line: 30, type: !42)
!119 = !DILocation(line: 30, column: 17, scope: !115)
!120 = !DILocation(line: 32, column: 7, scope: !121)
!121 = distinct !DILexicalBlock(scope: !115, file: !8, line: 32, column: 6)
!122 = !DILocation(line: 32, column: 6, scope: !115)
!123 = !DILocation(line: 33, column: 3, scope: !121)
!124 = !DILocalVariable(name: "header", scope: !115, file: !8, line: 34, type: !6)
!125 = !DILocation(line: 34, column: 17, scope: !115)
!126 = !DILocation(line: 34, column: 61, scope: !115)
!127 = !DILocation(line: 34, column: 45, scope: !115)
!128 = !DILocation(line: 34, column: 67, scope: !115)
!129 = !DILocation(line: 34, column: 26, scope: !115)
!130 = !DILocation(line: 35, column: 17, scope: !115)
!131 = !DILocation(line: 35, column: 2, scope: !115)
!132 = !DILocation(line: 35, column: 10, scope: !115)
!133 = !DILocation(line: 35, column: 15, scope: !115)
!134 = !DILocation(line: 36, column: 14, scope: !115)
!135 = !DILocation(line: 36, column: 12, scope: !115)
!136 = !DILocation(line: 37, column: 1, scope: !115)
!137 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 8, type: !138, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!138 = !DISubroutineType(types: !139)
!139 = !{!140}
!140 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!141 = !DILocation(line: 10, column: 26, scope: !137)
!142 = !DILocation(line: 10, column: 10, scope: !137)
!143 = !DILocation(line: 10, column: 36, scope: !137)
!144 = !DILocation(line: 10, column: 8, scope: !137)
!145 = !DILocation(line: 11, column: 27, scope: !137)
!146 = !DILocation(line: 11, column: 11, scope: !137)
!147 = !DILocation(line: 11, column: 37, scope: !137)
!148 = !DILocation(line: 11, column: 43, scope: !137)
!149 = !DILocation(line: 11, column: 9, scope: !137)
!150 = !DILocation(line: 12, column: 29, scope: !137)
!151 = !DILocation(line: 12, column: 13, scope: !137)
!152 = !DILocation(line: 12, column: 39, scope: !137)
!153 = !DILocation(line: 12, column: 11, scope: !137)
!154 = !DILocation(line: 13, column: 19, scope: !137)
!155 = !DILocation(line: 13, column: 30, scope: !137)
!156 = !DILocation(line: 13, column: 8, scope: !137)
!157 = !DILocation(line: 14, column: 13, scope: !137)
!158 = !DILocation(line: 14, column: 19, scope: !137)
!159 = !DILocation(line: 14, column: 3, scope: !137)
!160 = !DILocation(line: 14, column: 29, scope: !137)
!161 = !DILocation(line: 15, column: 13, scope: !137)
!162 = !DILocation(line: 15, column: 20, scope: !137)
!163 = !DILocation(line: 15, column: 3, scope: !137)
!164 = !DILocation(line: 15, column: 27, scope: !137)
!165 = !DILocation(line: 16, column: 41, scope: !137)
!166 = !DILocation(line: 16, column: 39, scope: !137)
!167 = !DILocation(line: 16, column: 3, scope: !137)
!168 = !DILocation(line: 16, column: 51, scope: !137)
!169 = !DILocation(line: 17, column: 7, scope: !137)
!170 = !DILocation(line: 17, column: 2, scope: !137)
!171 = !DILocation(line: 18, column: 2, scope: !137)
