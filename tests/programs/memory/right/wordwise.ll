; ModuleID = 'wordwise.c'
source_filename = "wordwise.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.header = type { i64, %struct.header* }

@free_list = global %struct.header* null, align 8, !dbg !0
@arena_used = global i64 0, align 8, !dbg !25
@arena = global [1024 x i64] zeroinitializer, align 8, !dbg !19
@.str = private unnamed_addr constant [7 x i8] c"length\00", align 1

; Function Attrs: noinline nounwind optnone
define i8* @malloc(i64 zeroext %0) #0 !dbg !33 {
  %2 = alloca i8*, align 8
  %3 = alloca i64, align 8
  %4 = alloca %struct.header**, align 8
  %5 = alloca %struct.header*, align 8
  %6 = alloca i64*, align 8
  %7 = alloca %struct.header*, align 8
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !37, metadata !DIExpression()), !dbg !38
  %8 = load i64, i64* %3, align 8, !dbg !39
  %9 = add i64 %8, 7, !dbg !40
  %10 = udiv i64 %9, 8, !dbg !41
  %11 = mul i64 %10, 8, !dbg !42
  store i64 %11, i64* %3, align 8, !dbg !43
  call void @llvm.dbg.declare(metadata %struct.header*** %4, metadata !44, metadata !DIExpression()), !dbg !47
  store %struct.header** @free_list, %struct.header*** %4, align 8, !dbg !47
  br label %12, !dbg !48

12:                                               ; preds = %33, %1
  %13 = load %struct.header**, %struct.header*** %4, align 8, !dbg !49
  %14 = load %struct.header*, %struct.header** %13, align 8, !dbg !51
  %15 = icmp ne %struct.header* %14, null, !dbg !52
  br i1 %15, label %16, label %37, !dbg !52

16:                                               ; preds = %12
  call void @llvm.dbg.declare(metadata %struct.header** %5, metadata !53, metadata !DIExpression()), !dbg !55
  %17 = load %struct.header**, %struct.header*** %4, align 8, !dbg !56
  %18 = load %struct.header*, %struct.header** %17, align 8, !dbg !57
  store %struct.header* %18, %struct.header** %5, align 8, !dbg !55
  %19 = load %struct.header*, %struct.header** %5, align 8, !dbg !58
  %20 = getelementptr inbounds %struct.header, %struct.header* %19, i32 0, i32 0, !dbg !60
  %21 = load i64, i64* %20, align 8, !dbg !60
  %22 = load i64, i64* %3, align 8, !dbg !61
  %23 = icmp uge i64 %21, %22, !dbg !62
  br i1 %23, label %24, label %32, !dbg !63

24:                                               ; preds = %16
  %25 = load %struct.header*, %struct.header** %5, align 8, !dbg !64
  %26 = getelementptr inbounds %struct.header, %struct.header* %25, i32 0, i32 1, !dbg !66
  %27 = load %struct.header*, %struct.header** %26, align 8, !dbg !66
  %28 = load %struct.header**, %struct.header*** %4, align 8, !dbg !67
  store %struct.header* %27, %struct.header** %28, align 8, !dbg !68
  %29 = load %struct.header*, %struct.header** %5, align 8, !dbg !69
  %30 = getelementptr inbounds %struct.header, %struct.header* %29, i64 1, !dbg !70
  %31 = bitcast %struct.header* %30 to i8*, !dbg !69
  store i8* %31, i8** %2, align 8, !dbg !71
  br label %60, !dbg !71

32:                                               ; preds = %16
  br label %33, !dbg !72

33:                                               ; preds = %32
  %34 = load %struct.header**, %struct.header*** %4, align 8, !dbg !73
  %35 = load %struct.header*, %struct.header** %34, align 8, !dbg !74
  %36 = getelementptr inbounds %struct.header, %struct.header* %35, i32 0, i32 1, !dbg !75
  store %struct.header** %36, %struct.header*** %4, align 8, !dbg !76
  br label %12, !dbg !77, !llvm.loop !78

37:                                               ; preds = %12
  %38 = load i64, i64* @arena_used, align 8, !dbg !81
  %39 = add i64 %38, 16, !dbg !83
  %40 = load i64, i64* %3, align 8, !dbg !84
  %41 = add i64 %39, %40, !dbg !85
  %42 = icmp ugt i64 %41, 8192, !dbg !86
  br i1 %42, label %43, label %44, !dbg !87

43:                                               ; preds = %37
  store i8* null, i8** %2, align 8, !dbg !88
  br label %60, !dbg !88

44:                                               ; preds = %37
  call void @llvm.dbg.declare(metadata i64** %6, metadata !89, metadata !DIExpression()), !dbg !91
  %45 = load i64, i64* @arena_used, align 8, !dbg !92
  %46 = udiv i64 %45, 8, !dbg !93
  %47 = getelementptr inbounds [1024 x i64], [1024 x i64]* @arena, i64 0, i64 %46, !dbg !94
  store i64* %47, i64** %6, align 8, !dbg !91
  call void @llvm.dbg.declare(metadata %struct.header** %7, metadata !95, metadata !DIExpression()), !dbg !96
  %48 = load i64*, i64** %6, align 8, !dbg !97
  %49 = bitcast i64* %48 to %struct.header*, !dbg !98
  store %struct.header* %49, %struct.header** %7, align 8, !dbg !96
  %50 = load i64, i64* %3, align 8, !dbg !99
  %51 = add i64 16, %50, !dbg !100
  %52 = load i64, i64* @arena_used, align 8, !dbg !101
  %53 = add i64 %52, %51, !dbg !101
  store i64 %53, i64* @arena_used, align 8, !dbg !101
  %54 = load i64, i64* %3, align 8, !dbg !102
  %55 = load %struct.header*, %struct.header** %7, align 8, !dbg !103
  %56 = getelementptr inbounds %struct.header, %struct.header* %55, i32 0, i32 0, !dbg !104
  store i64 %54, i64* %56, align 8, !dbg !105
  %57 = load %struct.header*, %struct.header** %7, align 8, !dbg !106
  %58 = getelementptr inbounds %struct.header, %struct.header* %57, i64 1, !dbg !107
  %59 = bitcast %struct.header* %58 to i8*, !dbg !106
  store i8* %59, i8** %2, align 8, !dbg !108
  br label %60, !dbg !108

60:                                               ; preds = %44, %43, %24
  %61 = load i8*, i8** %2, align 8, !dbg !109
  ret i8* %61, !dbg !109
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define void @free(i8* %0) #0 !dbg !110 {
  %2 = alloca i8*, align 8
  %3 = alloca %struct.header*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !113, metadata !DIExpression()), !dbg !114
  %4 = load i8*, i8** %2, align 8, !dbg !115
  %5 = icmp ne i8* %4, null, !dbg !115
  br i1 %5, label %7, label %6, !dbg !117

6:                                                ; preds = %1
  br label %16, !dbg !118

7:                                                ; preds = %1
  call void @llvm.dbg.declare(metadata %struct.header** %3, metadata !119, metadata !DIExpression()), !dbg !120
  %8 = load i8*, i8** %2, align 8, !dbg !121
  %9 = ptrtoint i8* %8 to i64, !dbg !122
  %10 = sub i64 %9, 16, !dbg !123
  %11 = inttoptr i64 %10 to %struct.header*, !dbg !124
  store %struct.header* %11, %struct.header** %3, align 8, !dbg !120
  %12 = load %struct.header*, %struct.header** @free_list, align 8, !dbg !125
  %13 = load %struct.header*, %struct.header** %3, align 8, !dbg !126
  %14 = getelementptr inbounds %struct.header, %struct.header* %13, i32 0, i32 1, !dbg !127
  store %struct.header* %12, %struct.header** %14, align 8, !dbg !128
  %15 = load %struct.header*, %struct.header** %3, align 8, !dbg !129
  store %struct.header* %15, %struct.header** @free_list, align 8, !dbg !130
  br label %16, !dbg !131

16:                                               ; preds = %7, %6
  ret void, !dbg !131
}

; Function Attrs: noinline nounwind optnone
define i64 @length(i8* %0) #0 !dbg !132 {
  %2 = alloca i8*, align 8
  %3 = alloca i64, align 8
  %4 = alloca i64*, align 8
  %5 = alloca i8*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !135, metadata !DIExpression()), !dbg !136
  call void @llvm.dbg.declare(metadata i64* %3, metadata !137, metadata !DIExpression()), !dbg !138
  store i64 72340172838076673, i64* %3, align 8, !dbg !138
  call void @llvm.dbg.declare(metadata i64** %4, metadata !139, metadata !DIExpression()), !dbg !140
  %6 = load i8*, i8** %2, align 8, !dbg !141
  %7 = bitcast i8* %6 to i64*, !dbg !142
  store i64* %7, i64** %4, align 8, !dbg !140
  br label %8, !dbg !143

8:                                                ; preds = %19, %1
  %9 = load i64*, i64** %4, align 8, !dbg !144
  %10 = load i64, i64* %9, align 8, !dbg !145
  %11 = sub i64 %10, 72340172838076673, !dbg !146
  %12 = load i64*, i64** %4, align 8, !dbg !147
  %13 = load i64, i64* %12, align 8, !dbg !148
  %14 = xor i64 %13, -1, !dbg !149
  %15 = and i64 %11, %14, !dbg !150
  %16 = and i64 %15, -9187201950435737472, !dbg !151
  %17 = icmp ne i64 %16, 0, !dbg !152
  %18 = xor i1 %17, true, !dbg !152
  br i1 %18, label %19, label %22, !dbg !143

19:                                               ; preds = %8
  %20 = load i64*, i64** %4, align 8, !dbg !153
  %21 = getelementptr inbounds i64, i64* %20, i32 1, !dbg !153
  store i64* %21, i64** %4, align 8, !dbg !153
  br label %8, !dbg !143, !llvm.loop !154

22:                                               ; preds = %8
  call void @llvm.dbg.declare(metadata i8** %5, metadata !155, metadata !DIExpression()), !dbg !156
  %23 = load i64*, i64** %4, align 8, !dbg !157
  %24 = bitcast i64* %23 to i8*, !dbg !158
  store i8* %24, i8** %5, align 8, !dbg !156
  br label %25, !dbg !159

25:                                               ; preds = %29, %22
  %26 = load i8*, i8** %5, align 8, !dbg !160
  %27 = load i8, i8* %26, align 1, !dbg !161
  %28 = icmp ne i8 %27, 0, !dbg !159
  br i1 %28, label %29, label %32, !dbg !159

29:                                               ; preds = %25
  %30 = load i8*, i8** %5, align 8, !dbg !162
  %31 = getelementptr inbounds i8, i8* %30, i32 1, !dbg !162
  store i8* %31, i8** %5, align 8, !dbg !162
  br label %25, !dbg !159, !llvm.loop !163

32:                                               ; preds = %25
  %33 = load i8*, i8** %5, align 8, !dbg !164
  %34 = load i8*, i8** %2, align 8, !dbg !165
  %35 = ptrtoint i8* %33 to i64, !dbg !166
  %36 = ptrtoint i8* %34 to i64, !dbg !166
  %37 = sub i64 %35, %36, !dbg !166
  ret i64 %37, !dbg !167
}

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !168 {
  %1 = alloca i8*, align 8
  %2 = alloca i64, align 8
  call void @llvm.dbg.declare(metadata i8** %1, metadata !172, metadata !DIExpression()), !dbg !174
  %3 = call i8* @malloc(i64 zeroext 11) #2, !dbg !175
  store i8* %3, i8** %1, align 8, !dbg !174
  call void @llvm.dbg.declare(metadata i64* %2, metadata !176, metadata !DIExpression()), !dbg !178
  store i64 0, i64* %2, align 8, !dbg !178
  br label %4, !dbg !179

4:                                                ; preds = %11, %0
  %5 = load i64, i64* %2, align 8, !dbg !180
  %6 = icmp slt i64 %5, 9, !dbg !182
  br i1 %6, label %7, label %14, !dbg !183

7:                                                ; preds = %4
  %8 = load i8*, i8** %1, align 8, !dbg !184
  %9 = load i64, i64* %2, align 8, !dbg !185
  %10 = getelementptr inbounds i8, i8* %8, i64 %9, !dbg !184
  store i8 97, i8* %10, align 1, !dbg !186
  br label %11, !dbg !184

11:                                               ; preds = %7
  %12 = load i64, i64* %2, align 8, !dbg !187
  %13 = add nsw i64 %12, 1, !dbg !187
  store i64 %13, i64* %2, align 8, !dbg !187
  br label %4, !dbg !188, !llvm.loop !189

14:                                               ; preds = %4
  %15 = load i8*, i8** %1, align 8, !dbg !191
  %16 = getelementptr inbounds i8, i8* %15, i64 9, !dbg !191
  store i8 0, i8* %16, align 1, !dbg !192
  %17 = load i8*, i8** %1, align 8, !dbg !193
  %18 = call i64 @length(i8* %17) #2, !dbg !194
  call void @show(i8* getelementptr inbounds ([7 x i8], [7 x i8]* @.str, i64 0, i64 0), i64 signext %18) #2, !dbg !195
  %19 = load i8*, i8** %1, align 8, !dbg !196
  call void @free(i8* %19) #2, !dbg !197
  ret i32 0, !dbg !198
}

; Function Attrs: noinline nounwind optnone
define internal void @show(i8* %0, i64 signext %1) #0 !dbg !199 {
  %3 = alloca i8*, align 8
  %4 = alloca i64, align 8
  store i8* %0, i8** %3, align 8
  call void @llvm.dbg.declare(metadata i8** %3, metadata !203, metadata !DIExpression()), !dbg !204
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !205, metadata !DIExpression()), !dbg !206
  br label %5, !dbg !207

5:                                                ; preds = %9, %2
  %6 = load i8*, i8** %3, align 8, !dbg !208
  %7 = load i8, i8* %6, align 1, !dbg !209
  %8 = icmp ne i8 %7, 0, !dbg !207
  br i1 %8, label %9, label %14, !dbg !207

9:                                                ; preds = %5
  %10 = load i8*, i8** %3, align 8, !dbg !210
  %11 = getelementptr inbounds i8, i8* %10, i32 1, !dbg !210
  store i8* %11, i8** %3, align 8, !dbg !210
  %12 = load i8, i8* %10, align 1, !dbg !211
  %13 = sext i8 %12 to i64, !dbg !211
  call void @put_char(i64 signext %13) #2, !dbg !212
  br label %5, !dbg !207, !llvm.loop !213

14:                                               ; preds = %5
  call void @put_char(i64 signext 61) #2, !dbg !215
  %15 = load i64, i64* %4, align 8, !dbg !216
  call void @put_dec(i64 signext %15) #2, !dbg !217
  call void @put_char(i64 signext 10) #2, !dbg !218
  ret void, !dbg !219
}

; Function Attrs: noinline nounwind optnone
define internal void @put_char(i64 signext %0) #0 !dbg !220 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !223, metadata !DIExpression()), !dbg !224
  %3 = load i64, i64* %2, align 8, !dbg !225
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #3, !dbg !226, !srcloc !227
  ret void, !dbg !228
}

; Function Attrs: noinline nounwind optnone
define internal void @put_dec(i64 signext %0) #0 !dbg !229 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !230, metadata !DIExpression()), !dbg !231
  %3 = load i64, i64* %2, align 8, !dbg !232
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #3, !dbg !233, !srcloc !234
  ret void, !dbg !235
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }
attributes #3 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!27, !28, !29, !30, !31}
!llvm.ident = !{!32}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "free_list", scope: !2, file: !8, line: 9, type: !6, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !18, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "wordwise.c", directory: ".")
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
!14 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !11)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !16, size: 64)
!16 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !17)
!17 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!18 = !{!19, !25, !0}
!19 = !DIGlobalVariableExpression(var: !20, expr: !DIExpression())
!20 = distinct !DIGlobalVariable(name: "arena", scope: !2, file: !8, line: 7, type: !21, isLocal: false, isDefinition: true)
!21 = !DICompositeType(tag: DW_TAG_array_type, baseType: !22, size: 65536, elements: !23)
!22 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!23 = !{!24}
!24 = !DISubrange(count: 1024)
!25 = !DIGlobalVariableExpression(var: !26, expr: !DIExpression())
!26 = distinct !DIGlobalVariable(name: "arena_used", scope: !2, file: !8, line: 8, type: !11, isLocal: false, isDefinition: true)
!27 = !{i32 7, !"Dwarf Version", i32 4}
!28 = !{i32 2, !"Debug Info Version", i32 3}
!29 = !{i32 1, !"wchar_size", i32 4}
!30 = !{i32 7, !"PIC Level", i32 1}
!31 = !{i32 7, !"frame-pointer", i32 2}
!32 = !{!"Debian clang version 13.0.1-11+b2"}
!33 = distinct !DISubprogram(name: "malloc", scope: !8, file: !8, line: 11, type: !34, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!34 = !DISubroutineType(types: !35)
!35 = !{!36, !11}
!36 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!37 = !DILocalVariable(name: "size", arg: 1, scope: !33, file: !8, line: 11, type: !11)
!38 = !DILocation(line: 11, column: 28, scope: !33)
!39 = !DILocation(line: 13, column: 10, scope: !33)
!40 = !DILocation(line: 13, column: 15, scope: !33)
!41 = !DILocation(line: 13, column: 20, scope: !33)
!42 = !DILocation(line: 13, column: 24, scope: !33)
!43 = !DILocation(line: 13, column: 7, scope: !33)
!44 = !DILocalVariable(name: "link", scope: !45, file: !8, line: 14, type: !46)
!45 = distinct !DILexicalBlock(scope: !33, file: !8, line: 14, column: 2)
!46 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!47 = !DILocation(line: 14, column: 23, scope: !45)
!48 = !DILocation(line: 14, column: 7, scope: !45)
!49 = !DILocation(line: 14, column: 43, scope: !50)
!50 = distinct !DILexicalBlock(scope: !45, file: !8, line: 14, column: 2)
!51 = !DILocation(line: 14, column: 42, scope: !50)
!52 = !DILocation(line: 14, column: 2, scope: !45)
!53 = !DILocalVariable(name: "found", scope: !54, file: !8, line: 15, type: !6)
!54 = distinct !DILexicalBlock(scope: !50, file: !8, line: 14, column: 72)
!55 = !DILocation(line: 15, column: 18, scope: !54)
!56 = !DILocation(line: 15, column: 27, scope: !54)
!57 = !DILocation(line: 15, column: 26, scope: !54)
!58 = !DILocation(line: 16, column: 7, scope: !59)
!59 = distinct !DILexicalBlock(scope: !54, file: !8, line: 16, column: 7)
!60 = !DILocation(line: 16, column: 14, scope: !59)
!61 = !DILocation(line: 16, column: 22, scope: !59)
!62 = !DILocation(line: 16, column: 19, scope: !59)
!63 = !DILocation(line: 16, column: 7, scope: !54)
!64 = !DILocation(line: 17, column: 12, scope: !65)
!65 = distinct !DILexicalBlock(scope: !59, file: !8, line: 16, column: 28)
!66 = !DILocation(line: 17, column: 19, scope: !65)
!67 = !DILocation(line: 17, column: 5, scope: !65)
!68 = !DILocation(line: 17, column: 10, scope: !65)
!69 = !DILocation(line: 18, column: 11, scope: !65)
!70 = !DILocation(line: 18, column: 17, scope: !65)
!71 = !DILocation(line: 18, column: 4, scope: !65)
!72 = !DILocation(line: 20, column: 2, scope: !54)
!73 = !DILocation(line: 14, column: 59, scope: !50)
!74 = !DILocation(line: 14, column: 58, scope: !50)
!75 = !DILocation(line: 14, column: 66, scope: !50)
!76 = !DILocation(line: 14, column: 54, scope: !50)
!77 = !DILocation(line: 14, column: 2, scope: !50)
!78 = distinct !{!78, !52, !79, !80}
!79 = !DILocation(line: 20, column: 2, scope: !45)
!80 = !{!"llvm.loop.mustprogress"}
!81 = !DILocation(line: 21, column: 6, scope: !82)
!82 = distinct !DILexicalBlock(scope: !33, file: !8, line: 21, column: 6)
!83 = !DILocation(line: 21, column: 17, scope: !82)
!84 = !DILocation(line: 21, column: 24, scope: !82)
!85 = !DILocation(line: 21, column: 22, scope: !82)
!86 = !DILocation(line: 21, column: 29, scope: !82)
!87 = !DILocation(line: 21, column: 6, scope: !33)
!88 = !DILocation(line: 22, column: 3, scope: !82)
!89 = !DILocalVariable(name: "start", scope: !33, file: !8, line: 23, type: !90)
!90 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !22, size: 64)
!91 = !DILocation(line: 23, column: 8, scope: !33)
!92 = !DILocation(line: 23, column: 23, scope: !33)
!93 = !DILocation(line: 23, column: 34, scope: !33)
!94 = !DILocation(line: 23, column: 17, scope: !33)
!95 = !DILocalVariable(name: "fresh", scope: !33, file: !8, line: 24, type: !6)
!96 = !DILocation(line: 24, column: 17, scope: !33)
!97 = !DILocation(line: 24, column: 43, scope: !33)
!98 = !DILocation(line: 24, column: 25, scope: !33)
!99 = !DILocation(line: 25, column: 21, scope: !33)
!100 = !DILocation(line: 25, column: 19, scope: !33)
!101 = !DILocation(line: 25, column: 13, scope: !33)
!102 = !DILocation(line: 26, column: 16, scope: !33)
!103 = !DILocation(line: 26, column: 2, scope: !33)
!104 = !DILocation(line: 26, column: 9, scope: !33)
!105 = !DILocation(line: 26, column: 14, scope: !33)
!106 = !DILocation(line: 27, column: 9, scope: !33)
!107 = !DILocation(line: 27, column: 15, scope: !33)
!108 = !DILocation(line: 27, column: 2, scope: !33)
!109 = !DILocation(line: 28, column: 1, scope: !33)
!110 = distinct !DISubprogram(name: "free", scope: !8, file: !8, line: 30, type: !111, scopeLine: 31, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!111 = !DISubroutineType(types: !112)
!112 = !{null, !36}
!113 = !DILocalVariable(name: "block", arg: 1, scope: !110, file: !8, line: 30, type: !36)
!114 = !DILocation(line: 30, column: 17, scope: !110)
!115 = !DILocation(line: 32, column: 7, scope: !116)
!116 = distinct !DILexicalBlock(scope: !110, file: !8, line: 32, column: 6)
!117 = !DILocation(line: 32, column: 6, scope: !110)
!118 = !DILocation(line: 33, column: 3, scope: !116)
!119 = !DILocalVariable(name: "header", scope: !110, file: !8, line: 34, type: !6)
!120 = !DILocation(line: 34, column: 17, scope: !110)
!121 = !DILocation(line: 34, column: 61, scope: !110)
!122 = !DILocation(line: 34, column: 45, scope: !110)
!123 = !DILocation(line: 34, column: 67, scope: !110)
!124 = !DILocation(line: 34, column: 26, scope: !110)
!125 = !DILocation(line: 35, column: 17, scope: !110)
!126 = !DILocation(line: 35, column: 2, scope: !110)
!127 = !DILocation(line: 35, column: 10, scope: !110)
!128 = !DILocation(line: 35, column: 15, scope: !110)
!129 = !DILocation(line: 36, column: 14, scope: !110)
!130 = !DILocation(line: 36, column: 12, scope: !110)
!131 = !DILocation(line: 37, column: 1, scope: !110)
!132 = distinct !DISubprogram(name: "length", scope: !3, file: !3, line: 5, type: !133, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!133 = !DISubroutineType(types: !134)
!134 = !{!22, !15}
!135 = !DILocalVariable(name: "text", arg: 1, scope: !132, file: !3, line: 5, type: !15)
!136 = !DILocation(line: 5, column: 25, scope: !132)
!137 = !DILocalVariable(name: "ones", scope: !132, file: !3, line: 7, type: !14)
!138 = !DILocation(line: 7, column: 22, scope: !132)
!139 = !DILocalVariable(name: "word", scope: !132, file: !3, line: 7, type: !13)
!140 = !DILocation(line: 7, column: 42, scope: !132)
!141 = !DILocation(line: 7, column: 73, scope: !132)
!142 = !DILocation(line: 7, column: 49, scope: !132)
!143 = !DILocation(line: 8, column: 2, scope: !132)
!144 = !DILocation(line: 8, column: 13, scope: !132)
!145 = !DILocation(line: 8, column: 12, scope: !132)
!146 = !DILocation(line: 8, column: 18, scope: !132)
!147 = !DILocation(line: 8, column: 30, scope: !132)
!148 = !DILocation(line: 8, column: 29, scope: !132)
!149 = !DILocation(line: 8, column: 28, scope: !132)
!150 = !DILocation(line: 8, column: 26, scope: !132)
!151 = !DILocation(line: 8, column: 35, scope: !132)
!152 = !DILocation(line: 8, column: 9, scope: !132)
!153 = !DILocation(line: 9, column: 7, scope: !132)
!154 = distinct !{!154, !143, !153, !80}
!155 = !DILocalVariable(name: "at", scope: !132, file: !3, line: 10, type: !15)
!156 = !DILocation(line: 10, column: 14, scope: !132)
!157 = !DILocation(line: 10, column: 34, scope: !132)
!158 = !DILocation(line: 10, column: 19, scope: !132)
!159 = !DILocation(line: 11, column: 2, scope: !132)
!160 = !DILocation(line: 11, column: 10, scope: !132)
!161 = !DILocation(line: 11, column: 9, scope: !132)
!162 = !DILocation(line: 12, column: 5, scope: !132)
!163 = distinct !{!163, !159, !162, !80}
!164 = !DILocation(line: 13, column: 9, scope: !132)
!165 = !DILocation(line: 13, column: 14, scope: !132)
!166 = !DILocation(line: 13, column: 12, scope: !132)
!167 = !DILocation(line: 13, column: 2, scope: !132)
!168 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 16, type: !169, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!169 = !DISubroutineType(types: !170)
!170 = !{!171}
!171 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!172 = !DILocalVariable(name: "text", scope: !168, file: !3, line: 18, type: !173)
!173 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !17, size: 64)
!174 = !DILocation(line: 18, column: 8, scope: !168)
!175 = !DILocation(line: 18, column: 15, scope: !168)
!176 = !DILocalVariable(name: "i", scope: !177, file: !3, line: 19, type: !22)
!177 = distinct !DILexicalBlock(scope: !168, file: !3, line: 19, column: 2)
!178 = !DILocation(line: 19, column: 12, scope: !177)
!179 = !DILocation(line: 19, column: 7, scope: !177)
!180 = !DILocation(line: 19, column: 19, scope: !181)
!181 = distinct !DILexicalBlock(scope: !177, file: !3, line: 19, column: 2)
!182 = !DILocation(line: 19, column: 21, scope: !181)
!183 = !DILocation(line: 19, column: 2, scope: !177)
!184 = !DILocation(line: 20, column: 3, scope: !181)
!185 = !DILocation(line: 20, column: 8, scope: !181)
!186 = !DILocation(line: 20, column: 11, scope: !181)
!187 = !DILocation(line: 19, column: 27, scope: !181)
!188 = !DILocation(line: 19, column: 2, scope: !181)
!189 = distinct !{!189, !183, !190, !80}
!190 = !DILocation(line: 20, column: 13, scope: !177)
!191 = !DILocation(line: 21, column: 2, scope: !168)
!192 = !DILocation(line: 21, column: 10, scope: !168)
!193 = !DILocation(line: 22, column: 24, scope: !168)
!194 = !DILocation(line: 22, column: 17, scope: !168)
!195 = !DILocation(line: 22, column: 2, scope: !168)
!196 = !DILocation(line: 23, column: 7, scope: !168)
!197 = !DILocation(line: 23, column: 2, scope: !168)
!198 = !DILocation(line: 24, column: 2, scope: !168)
!199 = distinct !DISubprogram(name: "show", scope: !200, file: !200, line: 5, type: !201, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!200 = !DIFile(filename: "./out.h", directory: ".")
!201 = !DISubroutineType(types: !202)
!202 = !{null, !15, !22}
!203 = !DILocalVariable(name: "label", arg: 1, scope: !199, file: !200, line: 5, type: !15)
!204 = !DILocation(line: 5, column: 30, scope: !199)
!205 = !DILocalVariable(name: "v", arg: 2, scope: !199, file: !200, line: 5, type: !22)
!206 = !DILocation(line: 5, column: 42, scope: !199)
!207 = !DILocation(line: 7, column: 2, scope: !199)
!208 = !DILocation(line: 7, column: 10, scope: !199)
!209 = !DILocation(line: 7, column: 9, scope: !199)
!210 = !DILocation(line: 8, column: 18, scope: !199)
!211 = !DILocation(line: 8, column: 12, scope: !199)
!212 = !DILocation(line: 8, column: 3, scope: !199)
!213 = distinct !{!213, !207, !214, !80}
!214 = !DILocation(line: 8, column: 20, scope: !199)
!215 = !DILocation(line: 9, column: 2, scope: !199)
!216 = !DILocation(line: 10, column: 10, scope: !199)
!217 = !DILocation(line: 10, column: 2, scope: !199)
!218 = !DILocation(line: 11, column: 2, scope: !199)
!219 = !DILocation(line: 12, column: 1, scope: !199)
!220 = distinct !DISubprogram(name: "put_char", scope: !200, file: !200, line: 2, type: !221, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!221 = !DISubroutineType(types: !222)
!222 = !{null, !22}
!223 = !DILocalVariable(name: "c", arg: 1, scope: !220, file: !200, line: 2, type: !22)
!224 = !DILocation(line: 2, column: 27, scope: !220)
!225 = !DILocation(line: 2, column: 67, scope: !220)
!226 = !DILocation(line: 2, column: 32, scope: !220)
!227 = !{i64 12032}
!228 = !DILocation(line: 2, column: 72, scope: !220)
!229 = distinct !DISubprogram(name: "put_dec", scope: !200, file: !200, line: 3, type: !221, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!230 = !DILocalVariable(name: "v", arg: 1, scope: !229, file: !200, line: 3, type: !22)
!231 = !DILocation(line: 3, column: 26, scope: !229)
!232 = !DILocation(line: 3, column: 66, scope: !229)
!233 = !DILocation(line: 3, column: 31, scope: !229)
!234 = !{i64 12104}
!235 = !DILocation(line: 3, column: 71, scope: !229)
