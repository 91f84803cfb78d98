; ModuleID = 'slack.c'
source_filename = "slack.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.header = type { i64, %struct.header* }

@free_list = global %struct.header* null, align 8, !dbg !0
@arena_used = global i64 0, align 8, !dbg !21
@arena = global [1024 x i64] zeroinitializer, align 8, !dbg !15
@.str = private unnamed_addr constant [5 x i8] c"last\00", align 1

; Function Attrs: noinline nounwind optnone
define i8* @malloc(i64 zeroext %0) #0 !dbg !29 {
  %2 = alloca i8*, align 8
  %3 = alloca i64, align 8
  %4 = alloca %struct.header**, align 8
  %5 = alloca %struct.header*, align 8
  %6 = alloca i64*, align 8
  %7 = alloca %struct.header*, align 8
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !33, metadata !DIExpression()), !dbg !34
  %8 = load i64, i64* %3, align 8, !dbg !35
  %9 = add i64 %8, 7, !dbg !36
  %10 = udiv i64 %9, 8, !dbg !37
  %11 = mul i64 %10, 8, !dbg !38
  store i64 %11, i64* %3, align 8, !dbg !39
  call void @llvm.dbg.declare(metadata %struct.header*** %4, metadata !40, metadata !DIExpression()), !dbg !43
  store %struct.header** @free_list, %struct.header*** %4, align 8, !dbg !43
  br label %12, !dbg !44

12:                                               ; preds = %33, %1
  %13 = load %struct.header**, %struct.header*** %4, align 8, !dbg !45
  %14 = load %struct.header*, %struct.header** %13, align 8, !dbg !47
  %15 = icmp ne %struct.header* %14, null, !dbg !48
  br i1 %15, label %16, label %37, !dbg !48

16:                                               ; preds = %12
  call void @llvm.dbg.declare(metadata %struct.header** %5, metadata !49, metadata !DIExpression()), !dbg !51
  %17 = load %struct.header**, %struct.header*** %4, align 8, !dbg !52
  %18 = load %struct.header*, %struct.header** %17, align 8, !dbg !53
  store %struct.header* %18, %struct.header** %5, align 8, !dbg !51
  %19 = load %struct.header*, %struct.header** %5, align 8, !dbg !54
  %20 = getelementptr inbounds %struct.header, %struct.header* %19, i32 0, i32 0, !dbg !56
  %21 = load i64, i64* %20, align 8, !dbg !56
  %22 = load i64, i64* %3, align 8, !dbg !57
  %23 = icmp uge i64 %21, %22, !dbg !58
  br i1 %23, label %24, label %32, !dbg !59

24:                                               ; preds = %16
  %25 = load %struct.header*, %struct.header** %5, align 8, !dbg !60
  %26 = getelementptr inbounds %struct.header, %struct.header* %25, i32 0, i32 1, !dbg !62
  %27 = load %struct.header*, %struct.header** %26, align 8, !dbg !62
  %28 = load %struct.header**, %struct.header*** %4, align 8, !dbg !63
  store %struct.header* %27, %struct.header** %28, align 8, !dbg !64
  %29 = load %struct.header*, %struct.header** %5, align 8, !dbg !65
  %30 = getelementptr inbounds %struct.header, %struct.header* %29, i64 1, !dbg !66
  %31 = bitcast %struct.header* %30 to i8*, !dbg !65
  store i8* %31, i8** %2, align 8, !dbg !67
  br label %60, !dbg !67

32:                                               ; preds = %16
  br label %33, !dbg !68

33:                                               ; preds = %32
  %34 = load %struct.header**, %struct.header*** %4, align 8, !dbg !69
  %35 = load %struct.header*, %struct.header** %34, align 8, !dbg !70
  %36 = getelementptr inbounds %struct.header, %struct.header* %35, i32 0, i32 1, !dbg !71
  store %struct.header** %36, %struct.header*** %4, align 8, !dbg !72
  br label %12, !dbg !73, !llvm.loop !74

37:                                               ; preds = %12
  %38 = load i64, i64* @arena_used, align 8, !dbg !77
  %39 = add i64 %38, 16, !dbg !79
  %40 = load i64, i64* %3, align 8, !dbg !80
  %41 = add i64 %39, %40, !dbg !81
  %42 = icmp ugt i64 %41, 8192, !dbg !82
  br i1 %42, label %43, label %44, !dbg !83

43:                                               ; preds = %37
  store i8* null, i8** %2, align 8, !dbg !84
  br label %60, !dbg !84

44:                                               ; preds = %37
  call void @llvm.dbg.declare(metadata i64** %6, metadata !85, metadata !DIExpression()), !dbg !87
  %45 = load i64, i64* @arena_used, align 8, !dbg !88
  %46 = udiv i64 %45, 8, !dbg !89
  %47 = getelementptr inbounds [1024 x i64], [1024 x i64]* @arena, i64 0, i64 %46, !dbg !90
  store i64* %47, i64** %6, align 8, !dbg !87
  call void @llvm.dbg.declare(metadata %struct.header** %7, metadata !91, metadata !DIExpression()), !dbg !92
  %48 = load i64*, i64** %6, align 8, !dbg !93
  %49 = bitcast i64* %48 to %struct.header*, !dbg !94
  store %struct.header* %49, %struct.header** %7, align 8, !dbg !92
  %50 = load i64, i64* %3, align 8, !dbg !95
  %51 = add i64 16, %50, !dbg !96
  %52 = load i64, i64* @arena_used, align 8, !dbg !97
  %53 = add i64 %52, %51, !dbg !97
  store i64 %53, i64* @arena_used, align 8, !dbg !97
  %54 = load i64, i64* %3, align 8, !dbg !98
  %55 = load %struct.header*, %struct.header** %7, align 8, !dbg !99
  %56 = getelementptr inbounds %struct.header, %struct.header* %55, i32 0, i32 0, !dbg !100
  store i64 %54, i64* %56, align 8, !dbg !101
  %57 = load %struct.header*, %struct.header** %7, align 8, !dbg !102
  %58 = getelementptr inbounds %struct.header, %struct.header* %57, i64 1, !dbg !103
  %59 = bitcast %struct.header* %58 to i8*, !dbg !102
  store i8* %59, i8** %2, align 8, !dbg !104
  br label %60, !dbg !104

60:                                               ; preds = %44, %43, %24
  %61 = load i8*, i8** %2, align 8, !dbg !105
  ret i8* %61, !dbg !105
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define void @free(i8* %0) #0 !dbg !106 {
  %2 = alloca i8*, align 8
  %3 = alloca %struct.header*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !109, metadata !DIExpression()), !dbg !110
  %4 = load i8*, i8** %2, align 8, !dbg !111
  %5 = icmp ne i8* %4, null, !dbg !111
  br i1 %5, label %7, label %6, !dbg !113

6:                                                ; preds = %1
  br label %16, !dbg !114

7:                                                ; preds = %1
  call void @llvm.dbg.declare(metadata %struct.header** %3, metadata !115, metadata !DIExpression()), !dbg !116
  %8 = load i8*, i8** %2, align 8, !dbg !117
  %9 = ptrtoint i8* %8 to i64, !dbg !118
  %10 = sub i64 %9, 16, !dbg !119
  %11 = inttoptr i64 %10 to %struct.header*, !dbg !120
  store %struct.header* %11, %struct.header** %3, align 8, !dbg !116
  %12 = load %struct.header*, %struct.header** @free_list, align 8, !dbg !121
  %13 = load %struct.header*, %struct.header** %3, align 8, !dbg !122
  %14 = getelementptr inbounds %struct.header, %struct.header* %13, i32 0, i32 1, !dbg !123
  store %struct.header* %12, %struct.header** %14, align 8, !dbg !124
  %15 = load %struct.header*, %struct.header** %3, align 8, !dbg !125
  store %struct.header* %15, %struct.header** @free_list, align 8, !dbg !126
  br label %16, !dbg !127

16:                                               ; preds = %7, %6
  ret void, !dbg !127
}

; Function Attrs: noinline nounwind optnone
define i64 @malloc_usable_size(i8* %0) #0 !dbg !128 {
  %2 = alloca i8*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !131, metadata !DIExpression()), !dbg !132
  %3 = load i8*, i8** %2, align 8, !dbg !133
  %4 = ptrtoint i8* %3 to i64, !dbg !134
  %5 = sub i64 %4, 16, !dbg !135
  %6 = inttoptr i64 %5 to i64*, !dbg !136
  %7 = load i64, i64* %6, align 8, !dbg !137
  ret i64 %7, !dbg !138
}

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !139 {
  %1 = alloca i8*, align 8
  %2 = alloca i64, align 8
  %3 = alloca i64, align 8
  call void @llvm.dbg.declare(metadata i8** %1, metadata !143, metadata !DIExpression()), !dbg !146
  %4 = call i8* @malloc(i64 zeroext 3) #2, !dbg !147
  store i8* %4, i8** %1, align 8, !dbg !146
  call void @llvm.dbg.declare(metadata i64* %2, metadata !148, metadata !DIExpression()), !dbg !149
  %5 = load i8*, i8** %1, align 8, !dbg !150
  %6 = call i64 @malloc_usable_size(i8* %5) #2, !dbg !151
  store i64 %6, i64* %2, align 8, !dbg !149
  call void @llvm.dbg.declare(metadata i64* %3, metadata !152, metadata !DIExpression()), !dbg !154
  store i64 0, i64* %3, align 8, !dbg !154
  br label %7, !dbg !155

7:                                                ; preds = %17, %0
  %8 = load i64, i64* %3, align 8, !dbg !156
  %9 = load i64, i64* %2, align 8, !dbg !158
  %10 = icmp slt i64 %8, %9, !dbg !159
  br i1 %10, label %11, label %20, !dbg !160

11:                                               ; preds = %7
  %12 = load i64, i64* %3, align 8, !dbg !161
  %13 = trunc i64 %12 to i8, !dbg !161
  %14 = load i8*, i8** %1, align 8, !dbg !162
  %15 = load i64, i64* %3, align 8, !dbg !163
  %16 = getelementptr inbounds i8, i8* %14, i64 %15, !dbg !162
  store i8 %13, i8* %16, align 1, !dbg !164
  br label %17, !dbg !162

17:                                               ; preds = %11
  %18 = load i64, i64* %3, align 8, !dbg !165
  %19 = add nsw i64 %18, 1, !dbg !165
  store i64 %19, i64* %3, align 8, !dbg !165
  br label %7, !dbg !166, !llvm.loop !167

20:                                               ; preds = %7
  %21 = load i8*, i8** %1, align 8, !dbg !169
  %22 = load i64, i64* %2, align 8, !dbg !170
  %23 = sub nsw i64 %22, 1, !dbg !171
  %24 = getelementptr inbounds i8, i8* %21, i64 %23, !dbg !169
  %25 = load i8, i8* %24, align 1, !dbg !169
  %26 = sext i8 %25 to i64, !dbg !169
  call void @show(i8* getelementptr inbounds ([5 x i8], [5 x i8]* @.str, i64 0, i64 0), i64 signext %26) #2, !dbg !172
  %27 = load i8*, i8** %1, align 8, !dbg !173
  call void @free(i8* %27) #2, !dbg !174
  ret i32 0, !dbg !175
}

; Function Attrs: noinline nounwind optnone
define internal void @show(i8* %0, i64 signext %1) #0 !dbg !176 {
  %3 = alloca i8*, align 8
  %4 = alloca i64, align 8
  store i8* %0, i8** %3, align 8
  call void @llvm.dbg.declare(metadata i8** %3, metadata !182, metadata !DIExpression()), !dbg !183
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !184, metadata !DIExpression()), !dbg !185
  br label %5, !dbg !186

5:                                                ; preds = %9, %2
  %6 = load i8*, i8** %3, align 8, !dbg !187
  %7 = load i8, i8* %6, align 1, !dbg !188
  %8 = icmp ne i8 %7, 0, !dbg !186
  br i1 %8, label %9, label %14, !dbg !186

9:                                                ; preds = %5
  %10 = load i8*, i8** %3, align 8, !dbg !189
  %11 = getelementptr inbounds i8, i8* %10, i32 1, !dbg !189
  store i8* %11, i8** %3, align 8, !dbg !189
  %12 = load i8, i8* %10, align 1, !dbg !190
  %13 = sext i8 %12 to i64, !dbg !190
  call void @put_char(i64 signext %13) #2, !dbg !191
  br label %5, !dbg !186, !llvm.loop !192

14:                                               ; preds = %5
  call void @put_char(i64 signext 61) #2, !dbg !194
  %15 = load i64, i64* %4, align 8, !dbg !195
  call void @put_dec(i64 signext %15) #2, !dbg !196
  call void @put_char(i64 signext 10) #2, !dbg !197
  ret void, !dbg !198
}

; Function Attrs: noinline nounwind optnone
define internal void @put_char(i64 signext %0) #0 !dbg !199 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !202, metadata !DIExpression()), !dbg !203
  %3 = load i64, i64* %2, align 8, !dbg !204
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #3, !dbg !205, !srcloc !206
  ret void, !dbg !207
}

; Function Attrs: noinline nounwind optnone
define internal void @put_dec(i64 signext %0) #0 !dbg !208 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !209, metadata !DIExpression()), !dbg !210
  %3 = load i64, i64* %2, align 8, !dbg !211
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #3, !dbg !212, !srcloc !213
  ret void, !dbg !214
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }
attributes #3 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!23, !24, !25, !26, !27}
!llvm.ident = !{!28}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "free_list", scope: !2, file: !8, line: 9, type: !6, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !14, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "slack.c", directory: ".")
!4 = !{}
!5 = !{!6, !11, !13}
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "header", file: !8, line: 2, size: 128, elements: !9)
!8 = !DIFile(filename: "./heap.h", directory: ".")
!9 = !{!10, !12}
!10 = !DIDerivedType(tag: DW_TAG_member, name: "size", scope: !7, file: !8, line: 3, baseType: !11, size: 64)
!11 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!12 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !7, file: !8, line: 4, baseType: !6, size: 64, offset: 64)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!14 = !{!15, !21, !0}
!15 = !DIGlobalVariableExpression(var: !16, expr: !DIExpression())
!16 = distinct !DIGlobalVariable(name: "arena", scope: !2, file: !8, line: 7, type: !17, isLocal: false, isDefinition: true)
!17 = !DICompositeType(tag: DW_TAG_array_type, baseType: !18, size: 65536, elements: !19)
!18 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!19 = !{!20}
!20 = !DISubrange(count: 1024)
!21 = !DIGlobalVariableExpression(var: !22, expr: !DIExpression())
!22 = distinct !DIGlobalVariable(name: "arena_used", scope: !2, file: !8, line: 8, type: !11, isLocal: false, isDefinition: true)
!23 = !{i32 7, !"Dwarf Version", i32 4}
!24 = !{i32 2, !"Debug Info Version", i32 3}
!25 = !{i32 1, !"wchar_size", i32 4}
!26 = !{i32 7, !"PIC Level", i32 1}
!27 = !{i32 7, !"frame-pointer", i32 2}
!28 = !{!"Debian clang version 13.0.1-11+b2"}
!29 = distinct !DISubprogram(name: "malloc", scope: !8, file: !8, line: 11, type: !30, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!30 = !DISubroutineType(types: !31)
!31 = !{!32, !11}
!32 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!33 = !DILocalVariable(name: "size", arg: 1, scope: !29, file: !8, line: 11, type: !11)
!34 = !DILocation(line: 11, column: 28, scope: !29)
!35 = !DILocation(line: 13, column: 10, scope: !29)
!36 = !DILocation(line: 13, column: 15, scope: !29)
!37 = !DILocation(line: 13, column: 20, scope: !29)
!38 = !DILocation(line: 13, column: 24, scope: !29)
!39 = !DILocation(line: 13, column: 7, scope: !29)
!40 = !DILocalVariable(name: "link", scope: !41, file: !8, line: 14, type: !42)
!41 = distinct !DILexicalBlock(scope: !29, file: !8, line: 14, column: 2)
!42 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!43 = !DILocation(line: 14, column: 23, scope: !41)
!44 = !DILocation(line: 14, column: 7, scope: !41)
!45 = !DILocation(line: 14, column: 43, scope: !46)
!46 = distinct !DILexicalBlock(scope: !41, file: !8, line: 14, column: 2)
!47 = !DILocation(line: 14, column: 42, scope: !46)
!48 = !DILocation(line: 14, column: 2, scope: !41)
!49 = !DILocalVariable(name: "found", scope: !50, file: !8, line: 15, type: !6)
!50 = distinct !DILexicalBlock(scope: !46, file: !8, line: 14, column: 72)
!51 = !DILocation(line: 15, column: 18, scope: !50)
!52 = !DILocation(line: 15, column: 27, scope: !50)
!53 = !DILocation(line: 15, column: 26, scope: !50)
!54 = !DILocation(line: 16, column: 7, scope: !55)
!55 = distinct !DILexicalBlock(scope: !50, file: !8, line: 16, column: 7)
!56 = !DILocation(line: 16, column: 14, scope: !55)
!57 = !DILocation(line: 16, column: 22, scope: !55)
!58 = !DILocation(line: 16, column: 19, scope: !55)
!59 = !DILocation(line: 16, column: 7, scope: !50)
!60 = !DILocation(line: 17, column: 12, scope: !61)
!61 = distinct !DILexicalBlock(scope: !55, file: !8, line: 16, column: 28)
!62 = !DILocation(line: 17, column: 19, scope: !61)
!63 = !DILocation(line: 17, column: 5, scope: !61)
!64 = !DILocation(line: 17, column: 10, scope: !61)
!65 = !DILocation(line: 18, column: 11, scope: !61)
!66 = !DILocation(line: 18, column: 17, scope: !61)
!67 = !DILocation(line: 18, column: 4, scope: !61)
!68 = !DILocation(line: 20, column: 2, scope: !50)
!69 = !DILocation(line: 14, column: 59, scope: !46)
!70 = !DILocation(line: 14, column: 58, scope: !46)
!71 = !DILocation(line: 14, column: 66, scope: !46)
!72 = !DILocation(line: 14, column: 54, scope: !46)
!73 = !DILocation(line: 14, column: 2, scope: !46)
!74 = distinct !{!74, !48, !75, !76}
!75 = !DILocation(line: 20, column: 2, scope: !41)
!76 = !{!"llvm.loop.mustprogress"}
!77 = !DILocation(line: 21, column: 6, scope: !78)
!78 = distinct !DILexicalBlock(scope: !29, file: !8, line: 21, column: 6)
!79 = !DILocation(line: 21, column: 17, scope: !78)
!80 = !DILocation(line: 21, column: 24, scope: !78)
!81 = !DILocation(line: 21, column: 22, scope: !78)
!82 = !DILocation(line: 21, column: 29, scope: !78)
!83 = !DILocation(line: 21, column: 6, scope: !29)
!84 = !DILocation(line: 22, column: 3, scope: !78)
!85 = !DILocalVariable(name: "start", scope: !29, file: !8, line: 23, type: !86)
!86 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !18, size: 64)
!87 = !DILocation(line: 23, column: 8, scope: !29)
!88 = !DILocation(line: 23, column: 23, scope: !29)
!89 = !DILocation(line: 23, column: 34, scope: !29)
!90 = !DILocation(line: 23, column: 17, scope: !29)
!91 = !DILocalVariable(name: "fresh", scope: !29, file: !8, line: 24, type: !6)
!92 = !DILocation(line: 24, column: 17, scope: !29)
!93 = !DILocation(line: 24, column: 43, scope: !29)
!94 = !DILocation(line: 24, column: 25, scope: !29)
!95 = !DILocation(line: 25, column: 21, scope: !29)
!96 = !DILocation(line: 25, column: 19, scope: !29)
!97 = !DILocation(line: 25, column: 13, scope: !29)
!98 = !DILocation(line: 26, column: 16, scope: !29)
!99 = !DILocation(line: 26, column: 2, scope: !29)
!100 = !DILocation(line: 26, column: 9, scope: !29)
!101 = !DILocation(line: 26, column: 14, scope: !29)
!102 = !DILocation(line: 27, column: 9, scope: !29)
!103 = !DILocation(line: 27, column: 15, scope: !29)
!104 = !DILocation(line: 27, column: 2, scope: !29)
!105 = !DILocation(line: 28, column: 1, scope: !29)
!106 = distinct !DISubprogram(name: "free", scope: !8, file: !8, line: 30, type: !107, scopeLine: 31, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!107 = !DISubroutineType(types: !108)
!108 = !{null, !32}
!109 = !DILocalVariable(name: "block", arg: 1, scope: !106, file: !8, line: 30, type: !32)
!110 = !DILocation(line: 30, column: 17, scope: !106)
!111 = !DILocation(line: 32, column: 7, scope: !112)
!112 = distinct !DILexicalBlock(scope: !106, file: !8, line: 32, column: 6)
!113 = !DILocation(line: 32, column: 6, scope: !106)
!114 = !DILocation(line: 33, column: 3, scope: !112)
!115 = !DILocalVariable(name: "header", scope: !106, file: !8, line: 34, type: !6)
!116 = !DILocation(line: 34, column: 17, scope: !106)
!117 = !DILocation(line: 34, column: 61, scope: !106)
!118 = !DILocation(line: 34, column: 45, scope: !106)
!119 = !DILocation(line: 34, column: 67, scope: !106)
!120 = !DILocation(line: 34, column: 26, scope: !106)
!121 = !DILocation(line: 35, column: 17, scope: !106)
!122 = !DILocation(line: 35, column: 2, scope: !106)
!123 = !DILocation(line: 35, column: 10, scope: !106)
!124 = !DILocation(line: 35, column: 15, scope: !106)
!125 = !DILocation(line: 36, column: 14, scope: !106)
!126 = !DILocation(line: 36, column: 12, scope: !106)
!127 = !DILocation(line: 37, column: 1, scope: !106)
!128 = distinct !DISubprogram(name: "malloc_usable_size", scope: !3, file: !3, line: 5, type: !129, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!129 = !DISubroutineType(types: !130)
!130 = !{!11, !32}
!131 = !DILocalVariable(name: "block", arg: 1, scope: !128, file: !3, line: 5, type: !32)
!132 = !DILocation(line: 5, column: 40, scope: !128)
!133 = !DILocation(line: 7, column: 45, scope: !128)
!134 = !DILocation(line: 7, column: 29, scope: !128)
!135 = !DILocation(line: 7, column: 51, scope: !128)
!136 = !DILocation(line: 7, column: 10, scope: !128)
!137 = !DILocation(line: 7, column: 9, scope: !128)
!138 = !DILocation(line: 7, column: 2, scope: !128)
!139 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 10, type: !140, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!140 = !DISubroutineType(types: !141)
!141 = !{!142}
!142 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!143 = !DILocalVariable(name: "text", scope: !139, file: !3, line: 12, type: !144)
!144 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !145, size: 64)
!145 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!146 = !DILocation(line: 12, column: 8, scope: !139)
!147 = !DILocation(line: 12, column: 15, scope: !139)
!148 = !DILocalVariable(name: "room", scope: !139, file: !3, line: 13, type: !18)
!149 = !DILocation(line: 13, column: 7, scope: !139)
!150 = !DILocation(line: 13, column: 33, scope: !139)
!151 = !DILocation(line: 13, column: 14, scope: !139)
!152 = !DILocalVariable(name: "i", scope: !153, file: !3, line: 14, type: !18)
!153 = distinct !DILexicalBlock(scope: !139, file: !3, line: 14, column: 2)
!154 = !DILocation(line: 14, column: 12, scope: !153)
!155 = !DILocation(line: 14, column: 7, scope: !153)
!156 = !DILocation(line: 14, column: 19, scope: !157)
!157 = distinct !DILexicalBlock(scope: !153, file: !3, line: 14, column: 2)
!158 = !DILocation(line: 14, column: 23, scope: !157)
!159 = !DILocation(line: 14, column: 21, scope: !157)
!160 = !DILocation(line: 14, column: 2, scope: !153)
!161 = !DILocation(line: 15, column: 13, scope: !157)
!162 = !DILocation(line: 15, column: 3, scope: !157)
!163 = !DILocation(line: 15, column: 8, scope: !157)
!164 = !DILocation(line: 15, column: 11, scope: !157)
!165 = !DILocation(line: 14, column: 30, scope: !157)
!166 = !DILocation(line: 14, column: 2, scope: !157)
!167 = distinct !{!167, !160, !168, !76}
!168 = !DILocation(line: 15, column: 13, scope: !153)
!169 = !DILocation(line: 16, column: 15, scope: !139)
!170 = !DILocation(line: 16, column: 20, scope: !139)
!171 = !DILocation(line: 16, column: 25, scope: !139)
!172 = !DILocation(line: 16, column: 2, scope: !139)
!173 = !DILocation(line: 17, column: 7, scope: !139)
!174 = !DILocation(line: 17, column: 2, scope: !139)
!175 = !DILocation(line: 18, column: 2, scope: !139)
!176 = distinct !DISubprogram(name: "show", scope: !177, file: !177, line: 5, type: !178, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!177 = !DIFile(filename: "./out.h", directory: ".")
!178 = !DISubroutineType(types: !179)
!179 = !{null, !180, !18}
!180 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !181, size: 64)
!181 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !145)
!182 = !DILocalVariable(name: "label", arg: 1, scope: !176, file: !177, line: 5, type: !180)
!183 = !DILocation(line: 5, column: 30, scope: !176)
!184 = !DILocalVariable(name: "v", arg: 2, scope: !176, file: !177, line: 5, type: !18)
!185 = !DILocation(line: 5, column: 42, scope: !176)
!186 = !DILocation(line: 7, column: 2, scope: !176)
!187 = !DILocation(line: 7, column: 10, scope: !176)
!188 = !DILocation(line: 7, column: 9, scope: !176)
!189 = !DILocation(line: 8, column: 18, scope: !176)
!190 = !DILocation(line: 8, column: 12, scope: !176)
!191 = !DILocation(line: 8, column: 3, scope: !176)
!192 = distinct !{!192, !186, !193, !76}
!193 = !DILocation(line: 8, column: 20, scope: !176)
!194 = !DILocation(line: 9, column: 2, scope: !176)
!195 = !DILocation(line: 10, column: 10, scope: !176)
!196 = !DILocation(line: 10, column: 2, scope: !176)
!197 = !DILocation(line: 11, column: 2, scope: !176)
!198 = !DILocation(line: 12, column: 1, scope: !176)
!199 = distinct !DISubprogram(name: "put_char", scope: !177, file: !177, line: 2, type: !200, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!200 = !DISubroutineType(types: !201)
!201 = !{null, !18}
!202 = !DILocalVariable(name: "c", arg: 1, scope: !199, file: !177, line: 2, type: !18)
!203 = !DILocation(line: 2, column: 27, scope: !199)
!204 = !DILocation(line: 2, column: 67, scope: !199)
!205 = !DILocation(line: 2, column: 32, scope: !199)
!206 = !{i64 11898}
!207 = !DILocation(line: 2, column: 72, scope: !199)
!208 = distinct !DISubprogram(name: "put_dec", scope: !177, file: !177, line: 3, type: !200, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!209 = !DILocalVariable(name: "v", arg: 1, scope: !208, file: !177, line: 3, type: !18)
!210 = !DILocation(line: 3, column: 26, scope: !208)
!211 = !DILocation(line: 3, column: 66, scope: !208)
!212 = !DILocation(line: 3, column: 31, scope: !208)
!213 = !{i64 11970}
!214 = !DILocation(line: 3, column: 71, scope: !208)
