; ModuleID = 'free_cursor.c'
source_filename = "free_cursor.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.header = type { i64, %struct.header* }

@free_list = global %struct.header* null, align 8, !dbg !0
@arena_used = global i64 0, align 8, !dbg !20
@arena = global [1024 x i64] zeroinitializer, align 8, !dbg !14

; Function Attrs: noinline nounwind optnone
define i8* @malloc(i64 zeroext %0) #0 !dbg !28 {
  %2 = alloca i8*, align 8
  %3 = alloca i64, align 8
  %4 = alloca %struct.header**, align 8
  %5 = alloca %struct.header*, align 8
  %6 = alloca i64*, align 8
  %7 = alloca %struct.header*, align 8
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !32, metadata !DIExpression()), !dbg !33
  %8 = load i64, i64* %3, align 8, !dbg !34
  %9 = add i64 %8, 7, !dbg !35
  %10 = udiv i64 %9, 8, !dbg !36
  %11 = mul i64 %10, 8, !dbg !37
  store i64 %11, i64* %3, align 8, !dbg !38
  call void @llvm.dbg.declare(metadata %struct.header*** %4, metadata !39, metadata !DIExpression()), !dbg !42
  store %struct.header** @free_list, %struct.header*** %4, align 8, !dbg !42
  br label %12, !dbg !43

12:                                               ; preds = %33, %1
  %13 = load %struct.header**, %struct.header*** %4, align 8, !dbg !44
  %14 = load %struct.header*, %struct.header** %13, align 8, !dbg !46
  %15 = icmp ne %struct.header* %14, null, !dbg !47
  br i1 %15, label %16, label %37, !dbg !47

16:                                               ; preds = %12
  call void @llvm.dbg.declare(metadata %struct.header** %5, metadata !48, metadata !DIExpression()), !dbg !50
  %17 = load %struct.header**, %struct.header*** %4, align 8, !dbg !51
  %18 = load %struct.header*, %struct.header** %17, align 8, !dbg !52
  store %struct.header* %18, %struct.header** %5, align 8, !dbg !50
  %19 = load %struct.header*, %struct.header** %5, align 8, !dbg !53
  %20 = getelementptr inbounds %struct.header, %struct.header* %19, i32 0, i32 0, !dbg !55
  %21 = load i64, i64* %20, align 8, !dbg !55
  %22 = load i64, i64* %3, align 8, !dbg !56
  %23 = icmp uge i64 %21, %22, !dbg !57
  br i1 %23, label %24, label %32, !dbg !58

24:                                               ; preds = %16
  %25 = load %struct.header*, %struct.header** %5, align 8, !dbg !59
  %26 = getelementptr inbounds %struct.header, %struct.header* %25, i32 0, i32 1, !dbg !61
  %27 = load %struct.header*, %struct.header** %26, align 8, !dbg !61
  %28 = load %struct.header**, %struct.header*** %4, align 8, !dbg !62
  store %struct.header* %27, %struct.header** %28, align 8, !dbg !63
  %29 = load %struct.header*, %struct.header** %5, align 8, !dbg !64
  %30 = getelementptr inbounds %struct.header, %struct.header* %29, i64 1, !dbg !65
  %31 = bitcast %struct.header* %30 to i8*, !dbg !64
  store i8* %31, i8** %2, align 8, !dbg !66
  br label %60, !dbg !66

32:                                               ; preds = %16
  br label %33, !dbg !67

33:                                               ; preds = %32
  %34 = load %struct.header**, %struct.header*** %4, align 8, !dbg !68
  %35 = load %struct.header*, %struct.header** %34, align 8, !dbg !69
  %36 = getelementptr inbounds %struct.header, %struct.header* %35, i32 0, i32 1, !dbg !70
  store %struct.header** %36, %struct.header*** %4, align 8, !dbg !71
  br label %12, !dbg !72, !llvm.loop !73

37:                                               ; preds = %12
  %38 = load i64, i64* @arena_used, align 8, !dbg !76
  %39 = add i64 %38, 16, !dbg !78
  %40 = load i64, i64* %3, align 8, !dbg !79
  %41 = add i64 %39, %40, !dbg !80
  %42 = icmp ugt i64 %41, 8192, !dbg !81
  br i1 %42, label %43, label %44, !dbg !82

43:                                               ; preds = %37
  store i8* null, i8** %2, align 8, !dbg !83
  br label %60, !dbg !83

44:                                               ; preds = %37
  call void @llvm.dbg.declare(metadata i64** %6, metadata !84, metadata !DIExpression()), !dbg !86
  %45 = load i64, i64* @arena_used, align 8, !dbg !87
  %46 = udiv i64 %45, 8, !dbg !88
  %47 = getelementptr inbounds [1024 x i64], [1024 x i64]* @arena, i64 0, i64 %46, !dbg !89
  store i64* %47, i64** %6, align 8, !dbg !86
  call void @llvm.dbg.declare(metadata %struct.header** %7, metadata !90, metadata !DIExpression()), !dbg !91
  %48 = load i64*, i64** %6, align 8, !dbg !92
  %49 = bitcast i64* %48 to %struct.header*, !dbg !93
  store %struct.header* %49, %struct.header** %7, align 8, !dbg !91
  %50 = load i64, i64* %3, align 8, !dbg !94
  %51 = add i64 16, %50, !dbg !95
  %52 = load i64, i64* @arena_used, align 8, !dbg !96
  %53 = add i64 %52, %51, !dbg !96
  store i64 %53, i64* @arena_used, align 8, !dbg !96
  %54 = load i64, i64* %3, align 8, !dbg !97
  %55 = load %struct.header*, %struct.header** %7, align 8, !dbg !98
  %56 = getelementptr inbounds %struct.header, %struct.header* %55, i32 0, i32 0, !dbg !99
  store i64 %54, i64* %56, align 8, !dbg !100
  %57 = load %struct.header*, %struct.header** %7, align 8, !dbg !101
  %58 = getelementptr inbounds %struct.header, %struct.header* %57, i64 1, !dbg !102
  %59 = bitcast %struct.header* %58 to i8*, !dbg !101
  store i8* %59, i8** %2, align 8, !dbg !103
  br label %60, !dbg !103

60:                                               ; preds = %44, %43, %24
  %61 = load i8*, i8** %2, align 8, !dbg !104
  ret i8* %61, !dbg !104
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define void @free(i8* %0) #0 !dbg !105 {
  %2 = alloca i8*, align 8
  %3 = alloca %struct.header*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !108, metadata !DIExpression()), !dbg !109
  %4 = load i8*, i8** %2, align 8, !dbg !110
  %5 = icmp ne i8* %4, null, !dbg !110
  br i1 %5, label %7, label %6, !dbg !112

6:                                                ; preds = %1
  br label %16, !dbg !113

7:                                                ; preds = %1
  call void @llvm.dbg.declare(metadata %struct.header** %3, metadata !114, metadata !DIExpression()), !dbg !115
  %8 = load i8*, i8** %2, align 8, !dbg !116
  %9 = ptrtoint i8* %8 to i64, !dbg !117
  %10 = sub i64 %9, 16, !dbg !118
  %11 = inttoptr i64 %10 to %struct.header*, !dbg !119
  store %struct.header* %11, %struct.header** %3, align 8, !dbg !115
  %12 = load %struct.header*, %struct.header** @free_list, align 8, !dbg !120
  %13 = load %struct.header*, %struct.header** %3, align 8, !dbg !121
  %14 = getelementptr inbounds %struct.header, %struct.header* %13, i32 0, i32 1, !dbg !122
  store %struct.header* %12, %struct.header** %14, align 8, !dbg !123
  %15 = load %struct.header*, %struct.header** %3, align 8, !dbg !124
  store %struct.header* %15, %struct.header** @free_list, align 8, !dbg !125
  br label %16, !dbg !126

16:                                               ; preds = %7, %6
  ret void, !dbg !126
}

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !127 {
  %1 = alloca i8*, align 8
  call void @llvm.dbg.declare(metadata i8** %1, metadata !131, metadata !DIExpression()), !dbg !134
  %2 = call i8* @malloc(i64 zeroext 4) #2, !dbg !135
  store i8* %2, i8** %1, align 8, !dbg !134
  %3 = load i8*, i8** %1, align 8, !dbg !136
  %4 = getelementptr inbounds i8, i8* %3, i64 0, !dbg !136
  store i8 97, i8* %4, align 1, !dbg !137
  %5 = load i8*, i8** %1, align 8, !dbg !138
  %6 = getelementptr inbounds i8, i8* %5, i64 1, !dbg !138
  store i8 0, i8* %6, align 1, !dbg !139
  br label %7, !dbg !140

7:                                                ; preds = %11, %0
  %8 = load i8*, i8** %1, align 8, !dbg !141
  %9 = load i8, i8* %8, align 1, !dbg !142
  %10 = icmp ne i8 %9, 0, !dbg !140
  br i1 %10, label %11, label %16, !dbg !140

11:                                               ; preds = %7
  %12 = load i8*, i8** %1, align 8, !dbg !143
  %13 = getelementptr inbounds i8, i8* %12, i32 1, !dbg !143
  store i8* %13, i8** %1, align 8, !dbg !143
  %14 = load i8, i8* %12, align 1, !dbg !144
  %15 = sext i8 %14 to i64, !dbg !144
  call void @put_char(i64 signext %15) #2, !dbg !145
  br label %7, !dbg !140, !llvm.loop !146

16:                                               ; preds = %7
  %17 = load i8*, i8** %1, align 8, !dbg !148
  call void @free(i8* %17) #2, !dbg !149
  ret i32 0, !dbg !150
}

; Function Attrs: noinline nounwind optnone
define internal void @put_char(i64 signext %0) #0 !dbg !151 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !155, metadata !DIExpression()), !dbg !156
  %3 = load i64, i64* %2, align 8, !dbg !157
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #3, !dbg !158, !srcloc !159
  ret void, !dbg !160
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }
attributes #3 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!22, !23, !24, !25, !26}
!llvm.ident = !{!27}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "free_list", scope: !2, file: !8, line: 9, type: !6, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !13, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "free_cursor.c", directory: ".")
!4 = !{}
!5 = !{!6, !11}
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "header", file: !8, line: 2, size: 128, elements: !9)
!8 = !DIFile(filename: "./heap.h", directory: ".")
!9 = !{!10, !12}
!10 = !DIDerivedType(tag: DW_TAG_member, name: "size", scope: !7, file: !8, line: 3, baseType: !11, size: 64)
!11 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!12 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !7, file: !8, line: 4, baseType: !6, size: 64, offset: 64)
!13 = !{!14, !20, !0}
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(name: "arena", scope: !2, file: !8, line: 7, type: !16, isLocal: false, isDefinition: true)
!16 = !DICompositeType(tag: DW_TAG_array_type, baseType: !17, size: 65536, elements: !18)
!17 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!18 = !{!19}
!19 = !DISubrange(count: 1024)
!20 = !DIGlobalVariableExpression(var: !21, expr: !DIExpression())
!21 = distinct !DIGlobalVariable(name: "arena_used", scope: !2, file: !8, line: 8, type: !11, isLocal: false, isDefinition: true)
!22 = !{i32 7, !"Dwarf Version", i32 4}
!23 = !{i32 2, !"Debug Info Version", i32 3}
!24 = !{i32 1, !"wchar_size", i32 4}
!25 = !{i32 7, !"PIC Level", i32 1}
!26 = !{i32 7, !"frame-pointer", i32 2}
!27 = !{!"Debian clang version 13.0.1-11+b2"}
!28 = distinct !DISubprogram(name: "malloc", scope: !8, file: !8, line: 11, type: !29, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!29 = !DISubroutineType(types: !30)
!30 = !{!31, !11}
!31 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!32 = !DILocalVariable(name: "size", arg: 1, scope: !28, file: !8, line: 11, type: !11)
!33 = !DILocation(line: 11, column: 28, scope: !28)
!34 = !DILocation(line: 13, column: 10, scope: !28)
!35 = !DILocation(line: 13, column: 15, scope: !28)
!36 = !DILocation(line: 13, column: 20, scope: !28)
!37 = !DILocation(line: 13, column: 24, scope: !28)
!38 = !DILocation(line: 13, column: 7, scope: !28)
!39 = !DILocalVariable(name: "link", scope: !40, file: !8, line: 14, type: !41)
!40 = distinct !DILexicalBlock(scope: !28, file: !8, line: 14, column: 2)
!41 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!42 = !DILocation(line: 14, column: 23, scope: !40)
!43 = !DILocation(line: 14, column: 7, scope: !40)
!44 = !DILocation(line: 14, column: 43, scope: !45)
!45 = distinct !DILexicalBlock(scope: !40, file: !8, line: 14, column: 2)
!46 = !DILocation(line: 14, column: 42, scope: !45)
!47 = !DILocation(line: 14, column: 2, scope: !40)
!48 = !DILocalVariable(name: "found", scope: !49, file: !8, line: 15, type: !6)
!49 = distinct !DILexicalBlock(scope: !45, file: !8, line: 14, column: 72)
!50 = !DILocation(line: 15, column: 18, scope: !49)
!51 = !DILocation(line: 15, column: 27, scope: !49)
!52 = !DILocation(line: 15, column: 26, scope: !49)
!53 = !DILocation(line: 16, column: 7, scope: !54)
!54 = distinct !DILexicalBlock(scope: !49, file: !8, line: 16, column: 7)
!55 = !DILocation(line: 16, column: 14, scope: !54)
!56 = !DILocation(line: 16, column: 22, scope: !54)
!57 = !DILocation(line: 16, column: 19, scope: !54)
!58 = !DILocation(line: 16, column: 7, scope: !49)
!59 = !DILocation(line: 17, column: 12, scope: !60)
!60 = distinct !DILexicalBlock(scope: !54, file: !8, line: 16, column: 28)
!61 = !DILocation(line: 17, column: 19, scope: !60)
!62 = !DILocation(line: 17, column: 5, scope: !60)
!63 = !DILocation(line: 17, column: 10, scope: !60)
!64 = !DILocation(line: 18, column: 11, scope: !60)
!65 = !DILocation(line: 18, column: 17, scope: !60)
!66 = !DILocation(line: 18, column: 4, scope: !60)
!67 = !DILocation(line: 20, column: 2, scope: !49)
!68 = !DILocation(line: 14, column: 59, scope: !45)
!69 = !DILocation(line: 14, column: 58, scope: !45)
!70 = !DILocation(line: 14, column: 66, scope: !45)
!71 = !DILocation(line: 14, column: 54, scope: !45)
!72 = !DILocation(line: 14, column: 2, scope: !45)
!73 = distinct !{!73, !47, !74, !75}
!74 = !DILocation(line: 20, column: 2, scope: !40)
!75 = !{!"llvm.loop.mustprogress"}
!76 = !DILocation(line: 21, column: 6, scope: !77)
!77 = distinct !DILexicalBlock(scope: !28, file: !8, line: 21, column: 6)
!78 = !DILocation(line: 21, column: 17, scope: !77)
!79 = !DILocation(line: 21, column: 24, scope: !77)
!80 = !DILocation(line: 21, column: 22, scope: !77)
!81 = !DILocation(line: 21, column: 29, scope: !77)
!82 = !DILocation(line: 21, column: 6, scope: !28)
!83 = !DILocation(line: 22, column: 3, scope: !77)
!84 = !DILocalVariable(name: "start", scope: !28, file: !8, line: 23, type: !85)
!85 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !17, size: 64)
!86 = !DILocation(line: 23, column: 8, scope: !28)
!87 = !DILocation(line: 23, column: 23, scope: !28)
!88 = !DILocation(line: 23, column: 34, scope: !28)
!89 = !DILocation(line: 23, column: 17, scope: !28)
!90 = !DILocalVariable(name: "fresh", scope: !28, file: !8, line: 24, type: !6)
!91 = !DILocation(line: 24, column: 17, scope: !28)
!92 = !DILocation(line: 24, column: 43, scope: !28)
!93 = !DILocation(line: 24, column: 25, scope: !28)
!94 = !DILocation(line: 25, column: 21, scope: !28)
!95 = !DILocation(line: 25, column: 19, scope: !28)
!96 = !DILocation(line: 25, column: 13, scope: !28)
!97 = !DILocation(line: 26, column: 16, scope: !28)
!98 = !DILocation(line: 26, column: 2, scope: !28)
!99 = !DILocation(line: 26, column: 9, scope: !28)
!100 = !DILocation(line: 26, column: 14, scope: !28)
!101 = !DILocation(line: 27, column: 9, scope: !28)
!102 = !DILocation(line: 27, column: 15, scope: !28)
!103 = !DILocation(line: 27, column: 2, scope: !28)
!104 = !DILocation(line: 28, column: 1, scope: !28)
!105 = distinct !DISubprogram(name: "free", scope: !8, file: !8, line: 30, type: !106, scopeLine: 31, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!106 = !DISubroutineType(types: !107)
!107 = !{null, !31}
!108 = !DILocalVariable(name: "block", arg: 1, scope: !105, file: !8, line: 30, type: !31)
!109 = !DILocation(line: 30, column: 17, scope: !105)
!110 = !DILocation(line: 32, column: 7, scope: !111)
!111 = distinct !DILexicalBlock(scope: !105, file: !8, line: 32, column: 6)
!112 = !DILocation(line: 32, column: 6, scope: !105)
!113 = !DILocation(line: 33, column: 3, scope: !111)
!114 = !DILocalVariable(name: "header", scope: !105, file: !8, line: 34, type: !6)
!115 = !DILocation(line: 34, column: 17, scope: !105)
!116 = !DILocation(line: 34, column: 61, scope: !105)
!117 = !DILocation(line: 34, column: 45, scope: !105)
!118 = !DILocation(line: 34, column: 67, scope: !105)
!119 = !DILocation(line: 34, column: 26, scope: !105)
!120 = !DILocation(line: 35, column: 17, scope: !105)
!121 = !DILocation(line: 35, column: 2, scope: !105)
!122 = !DILocation(line: 35, column: 10, scope: !105)
!123 = !DILocation(line: 35, column: 15, scope: !105)
!124 = !DILocation(line: 36, column: 14, scope: !105)
!125 = !DILocation(line: 36, column: 12, scope: !105)
!126 = !DILocation(line: 37, column: 1, scope: !105)
!127 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 5, type: !128, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!128 = !DISubroutineType(types: !129)
!129 = !{!130}
!130 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!131 = !DILocalVariable(name: "text", scope: !127, file: !3, line: 7, type: !132)
!132 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !133, size: 64)
!133 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!134 = !DILocation(line: 7, column: 8, scope: !127)
!135 = !DILocation(line: 7, column: 15, scope: !127)
!136 = !DILocation(line: 8, column: 2, scope: !127)
!137 = !DILocation(line: 8, column: 10, scope: !127)
!138 = !DILocation(line: 9, column: 2, scope: !127)
!139 = !DILocation(line: 9, column: 10, scope: !127)
!140 = !DILocation(line: 10, column: 2, scope: !127)
!141 = !DILocation(line: 10, column: 10, scope: !127)
!142 = !DILocation(line: 10, column: 9, scope: !127)
!143 = !DILocation(line: 11, column: 17, scope: !127)
!144 = !DILocation(line: 11, column: 12, scope: !127)
!145 = !DILocation(line: 11, column: 3, scope: !127)
!146 = distinct !{!146, !140, !147, !75}
!147 = !DILocation(line: 11, column: 19, scope: !127)
!148 = !DILocation(line: 12, column: 7, scope: !127)
!149 = !DILocation(line: 12, column: 2, scope: !127)
!150 = !DILocation(line: 13, column: 2, scope: !127)
!151 = distinct !DISubprogram(name: "put_char", scope: !152, file: !152, line: 2, type: !153, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!152 = !DIFile(filename: "./out.h", directory: ".")
!153 = !DISubroutineType(types: !154)
!154 = !{null, !17}
!155 = !DILocalVariable(name: "c", arg: 1, scope: !151, file: !152, line: 2, type: !17)
!156 = !DILocation(line: 2, column: 27, scope: !151)
!157 = !DILocation(line: 2, column: 67, scope: !151)
!158 = !DILocation(line: 2, column: 32, scope: !151)
!159 = !{i64 11748}
!160 = !DILocation(line: 2, column: 72, scope: !151)
