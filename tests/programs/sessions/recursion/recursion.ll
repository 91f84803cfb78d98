; ModuleID = 'recursion.c'
source_filename = "recursion.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.node = type { i32, %struct.node*, %struct.node* }

@used = internal global i32 0, align 4, !dbg !0
@pool = internal global [4 x %struct.node] zeroinitializer, align 8, !dbg !8

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !25 {
  %1 = alloca i64, align 8
  %2 = alloca %struct.node*, align 8
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  call void @llvm.dbg.declare(metadata i64* %1, metadata !27, metadata !DIExpression()), !dbg !29
  %5 = call i64 @factorial(i32 signext 4) #2, !dbg !30
  store i64 %5, i64* %1, align 8, !dbg !29
  %6 = call signext i32 @repeat(i32 (i32)* @fibonacci, i32 signext 3) #2, !dbg !31
  %7 = sext i32 %6 to i64, !dbg !31
  %8 = load i64, i64* %1, align 8, !dbg !32
  %9 = add nsw i64 %8, %7, !dbg !32
  store i64 %9, i64* %1, align 8, !dbg !32
  %10 = call signext i32 @is_even(i32 signext 3) #2, !dbg !33
  %11 = sext i32 %10 to i64, !dbg !33
  %12 = load i64, i64* %1, align 8, !dbg !34
  %13 = add nsw i64 %12, %11, !dbg !34
  store i64 %13, i64* %1, align 8, !dbg !34
  call void @llvm.dbg.declare(metadata %struct.node** %2, metadata !35, metadata !DIExpression()), !dbg !36
  store %struct.node* null, %struct.node** %2, align 8, !dbg !36
  call void @llvm.dbg.declare(metadata i32* %3, metadata !37, metadata !DIExpression()), !dbg !39
  store i32 0, i32* %3, align 4, !dbg !39
  br label %14, !dbg !40

14:                                               ; preds = %25, %0
  %15 = load i32, i32* %3, align 4, !dbg !41
  %16 = icmp slt i32 %15, 3, !dbg !43
  br i1 %16, label %17, label %28, !dbg !44

17:                                               ; preds = %14
  call void @llvm.dbg.declare(metadata i32* %4, metadata !45, metadata !DIExpression()), !dbg !47
  %18 = load i32, i32* %3, align 4, !dbg !48
  %19 = mul nsw i32 %18, 5, !dbg !49
  %20 = add nsw i32 %19, 4, !dbg !50
  %21 = srem i32 %20, 7, !dbg !51
  store i32 %21, i32* %4, align 4, !dbg !47
  %22 = load %struct.node*, %struct.node** %2, align 8, !dbg !52
  %23 = load i32, i32* %4, align 4, !dbg !53
  %24 = call %struct.node* @insert(%struct.node* %22, i32 signext %23) #2, !dbg !54
  store %struct.node* %24, %struct.node** %2, align 8, !dbg !55
  br label %25, !dbg !56

25:                                               ; preds = %17
  %26 = load i32, i32* %3, align 4, !dbg !57
  %27 = add nsw i32 %26, 1, !dbg !57
  store i32 %27, i32* %3, align 4, !dbg !57
  br label %14, !dbg !58, !llvm.loop !59

28:                                               ; preds = %14
  %29 = load %struct.node*, %struct.node** %2, align 8, !dbg !62
  call void @gather(%struct.node* %29, i32 signext 1, i64* %1) #2, !dbg !63
  %30 = load i64, i64* %1, align 8, !dbg !64
  %31 = trunc i64 %30 to i32, !dbg !65
  store i32 %31, i32* @used, align 4, !dbg !66
  ret i32 0, !dbg !67
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define internal i64 @factorial(i32 signext %0) #0 !dbg !68 {
  %2 = alloca i32, align 4
  %3 = alloca i64, align 8
  %4 = alloca i64, align 8
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !71, metadata !DIExpression()), !dbg !72
  call void @llvm.dbg.declare(metadata i64* %3, metadata !73, metadata !DIExpression()), !dbg !74
  store i64 1, i64* %3, align 8, !dbg !74
  %5 = load i32, i32* %2, align 4, !dbg !75
  %6 = icmp sgt i32 %5, 1, !dbg !77
  br i1 %6, label %7, label %15, !dbg !78

7:                                                ; preds = %1
  call void @llvm.dbg.declare(metadata i64* %4, metadata !79, metadata !DIExpression()), !dbg !81
  %8 = load i32, i32* %2, align 4, !dbg !82
  %9 = sub nsw i32 %8, 1, !dbg !83
  %10 = call i64 @factorial(i32 signext %9) #2, !dbg !84
  store i64 %10, i64* %4, align 8, !dbg !81
  %11 = load i64, i64* %4, align 8, !dbg !85
  %12 = load i32, i32* %2, align 4, !dbg !86
  %13 = sext i32 %12 to i64, !dbg !86
  %14 = mul nsw i64 %11, %13, !dbg !87
  store i64 %14, i64* %3, align 8, !dbg !88
  br label %15, !dbg !89

15:                                               ; preds = %7, %1
  %16 = load i64, i64* %3, align 8, !dbg !90
  ret i64 %16, !dbg !91
}

; Function Attrs: noinline nounwind optnone
define internal signext i32 @repeat(i32 (i32)* %0, i32 signext %1) #0 !dbg !92 {
  %3 = alloca i32 (i32)*, align 8
  %4 = alloca i32, align 4
  %5 = alloca i32, align 4
  %6 = alloca i32, align 4
  store i32 (i32)* %0, i32 (i32)** %3, align 8
  call void @llvm.dbg.declare(metadata i32 (i32)** %3, metadata !98, metadata !DIExpression()), !dbg !99
  store i32 %1, i32* %4, align 4
  call void @llvm.dbg.declare(metadata i32* %4, metadata !100, metadata !DIExpression()), !dbg !101
  call void @llvm.dbg.declare(metadata i32* %5, metadata !102, metadata !DIExpression()), !dbg !103
  %7 = load i32 (i32)*, i32 (i32)** %3, align 8, !dbg !104
  %8 = load i32, i32* %4, align 4, !dbg !105
  %9 = call signext i32 %7(i32 signext %8) #2, !dbg !104
  store i32 %9, i32* %5, align 4, !dbg !103
  call void @llvm.dbg.declare(metadata i32* %6, metadata !106, metadata !DIExpression()), !dbg !107
  %10 = load i32 (i32)*, i32 (i32)** %3, align 8, !dbg !108
  %11 = load i32, i32* %5, align 4, !dbg !109
  %12 = call signext i32 %10(i32 signext %11) #2, !dbg !108
  store i32 %12, i32* %6, align 4, !dbg !107
  %13 = load i32, i32* %5, align 4, !dbg !110
  %14 = load i32, i32* %6, align 4, !dbg !111
  %15 = add nsw i32 %13, %14, !dbg !112
  ret i32 %15, !dbg !113
}

; Function Attrs: noinline nounwind optnone
define internal signext i32 @fibonacci(i32 signext %0) #0 !dbg !114 {
  %2 = alloca i32, align 4
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  store i32 %0, i32* %3, align 4
  call void @llvm.dbg.declare(metadata i32* %3, metadata !115, metadata !DIExpression()), !dbg !116
  %5 = load i32, i32* %3, align 4, !dbg !117
  %6 = icmp slt i32 %5, 2, !dbg !119
  br i1 %6, label %7, label %9, !dbg !120

7:                                                ; preds = %1
  %8 = load i32, i32* %3, align 4, !dbg !121
  store i32 %8, i32* %2, align 4, !dbg !122
  br label %18, !dbg !122

9:                                                ; preds = %1
  call void @llvm.dbg.declare(metadata i32* %4, metadata !123, metadata !DIExpression()), !dbg !124
  %10 = load i32, i32* %3, align 4, !dbg !125
  %11 = sub nsw i32 %10, 1, !dbg !126
  %12 = call signext i32 @fibonacci(i32 signext %11) #2, !dbg !127
  %13 = load i32, i32* %3, align 4, !dbg !128
  %14 = sub nsw i32 %13, 2, !dbg !129
  %15 = call signext i32 @fibonacci(i32 signext %14) #2, !dbg !130
  %16 = add nsw i32 %12, %15, !dbg !131
  store i32 %16, i32* %4, align 4, !dbg !124
  %17 = load i32, i32* %4, align 4, !dbg !132
  store i32 %17, i32* %2, align 4, !dbg !133
  br label %18, !dbg !133

18:                                               ; preds = %9, %7
  %19 = load i32, i32* %2, align 4, !dbg !134
  ret i32 %19, !dbg !134
}

; Function Attrs: noinline nounwind optnone
define internal signext i32 @is_even(i32 signext %0) #0 !dbg !135 {
  %2 = alloca i32, align 4
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !136, metadata !DIExpression()), !dbg !137
  call void @llvm.dbg.declare(metadata i32* %3, metadata !138, metadata !DIExpression()), !dbg !139
  store i32 1, i32* %3, align 4, !dbg !139
  %5 = load i32, i32* %2, align 4, !dbg !140
  %6 = icmp ne i32 %5, 0, !dbg !142
  br i1 %6, label %7, label %12, !dbg !143

7:                                                ; preds = %1
  call void @llvm.dbg.declare(metadata i32* %4, metadata !144, metadata !DIExpression()), !dbg !146
  %8 = load i32, i32* %2, align 4, !dbg !147
  %9 = sub nsw i32 %8, 1, !dbg !148
  store i32 %9, i32* %4, align 4, !dbg !146
  %10 = load i32, i32* %4, align 4, !dbg !149
  %11 = call signext i32 @is_odd(i32 signext %10) #2, !dbg !150
  store i32 %11, i32* %3, align 4, !dbg !151
  br label %12, !dbg !152

12:                                               ; preds = %7, %1
  %13 = load i32, i32* %3, align 4, !dbg !153
  ret i32 %13, !dbg !154
}

; Function Attrs: noinline nounwind optnone
define internal %struct.node* @insert(%struct.node* %0, i32 signext %1) #0 !dbg !155 {
  %3 = alloca %struct.node*, align 8
  %4 = alloca %struct.node*, align 8
  %5 = alloca i32, align 4
  %6 = alloca %struct.node*, align 8
  store %struct.node* %0, %struct.node** %4, align 8
  call void @llvm.dbg.declare(metadata %struct.node** %4, metadata !158, metadata !DIExpression()), !dbg !159
  store i32 %1, i32* %5, align 4
  call void @llvm.dbg.declare(metadata i32* %5, metadata !160, metadata !DIExpression()), !dbg !161
  %7 = load %struct.node*, %struct.node** %4, align 8, !dbg !162
  %8 = icmp ne %struct.node* %7, null, !dbg !162
  br i1 %8, label %19, label %9, !dbg !164

9:                                                ; preds = %2
  call void @llvm.dbg.declare(metadata %struct.node** %6, metadata !165, metadata !DIExpression()), !dbg !167
  %10 = load i32, i32* @used, align 4, !dbg !168
  %11 = sext i32 %10 to i64, !dbg !169
  %12 = getelementptr inbounds [4 x %struct.node], [4 x %struct.node]* @pool, i64 0, i64 %11, !dbg !169
  store %struct.node* %12, %struct.node** %6, align 8, !dbg !167
  %13 = load i32, i32* @used, align 4, !dbg !170
  %14 = add nsw i32 %13, 1, !dbg !170
  store i32 %14, i32* @used, align 4, !dbg !170
  %15 = load i32, i32* %5, align 4, !dbg !171
  %16 = load %struct.node*, %struct.node** %6, align 8, !dbg !172
  %17 = getelementptr inbounds %struct.node, %struct.node* %16, i32 0, i32 0, !dbg !173
  store i32 %15, i32* %17, align 8, !dbg !174
  %18 = load %struct.node*, %struct.node** %6, align 8, !dbg !175
  store %struct.node* %18, %struct.node** %3, align 8, !dbg !176
  br label %43, !dbg !176

19:                                               ; preds = %2
  %20 = load i32, i32* %5, align 4, !dbg !177
  %21 = load %struct.node*, %struct.node** %4, align 8, !dbg !179
  %22 = getelementptr inbounds %struct.node, %struct.node* %21, i32 0, i32 0, !dbg !180
  %23 = load i32, i32* %22, align 8, !dbg !180
  %24 = icmp slt i32 %20, %23, !dbg !181
  br i1 %24, label %25, label %33, !dbg !182

25:                                               ; preds = %19
  %26 = load %struct.node*, %struct.node** %4, align 8, !dbg !183
  %27 = getelementptr inbounds %struct.node, %struct.node* %26, i32 0, i32 1, !dbg !184
  %28 = load %struct.node*, %struct.node** %27, align 8, !dbg !184
  %29 = load i32, i32* %5, align 4, !dbg !185
  %30 = call %struct.node* @insert(%struct.node* %28, i32 signext %29) #2, !dbg !186
  %31 = load %struct.node*, %struct.node** %4, align 8, !dbg !187
  %32 = getelementptr inbounds %struct.node, %struct.node* %31, i32 0, i32 1, !dbg !188
  store %struct.node* %30, %struct.node** %32, align 8, !dbg !189
  br label %41, !dbg !187

33:                                               ; preds = %19
  %34 = load %struct.node*, %struct.node** %4, align 8, !dbg !190
  %35 = getelementptr inbounds %struct.node, %struct.node* %34, i32 0, i32 2, !dbg !191
  %36 = load %struct.node*, %struct.node** %35, align 8, !dbg !191
  %37 = load i32, i32* %5, align 4, !dbg !192
  %38 = call %struct.node* @insert(%struct.node* %36, i32 signext %37) #2, !dbg !193
  %39 = load %struct.node*, %struct.node** %4, align 8, !dbg !194
  %40 = getelementptr inbounds %struct.node, %struct.node* %39, i32 0, i32 2, !dbg !195
  store %struct.node* %38, %struct.node** %40, align 8, !dbg !196
  br label %41

41:                                               ; preds = %33, %25
  %42 = load %struct.node*, %struct.node** %4, align 8, !dbg !197
  store %struct.node* %42, %struct.node** %3, align 8, !dbg !198
  br label %43, !dbg !198

43:                                               ; preds = %41, %9
  %44 = load %struct.node*, %struct.node** %3, align 8, !dbg !199
  ret %struct.node* %44, !dbg !199
}

; Function Attrs: noinline nounwind optnone
define internal void @gather(%struct.node* %0, i32 signext %1, i64* %2) #0 !dbg !200 {
  %4 = alloca %struct.node*, align 8
  %5 = alloca i32, align 4
  %6 = alloca i64*, align 8
  %7 = alloca i32, align 4
  %8 = alloca %struct.node*, align 8
  store %struct.node* %0, %struct.node** %4, align 8
  call void @llvm.dbg.declare(metadata %struct.node** %4, metadata !204, metadata !DIExpression()), !dbg !205
  store i32 %1, i32* %5, align 4
  call void @llvm.dbg.declare(metadata i32* %5, metadata !206, metadata !DIExpression()), !dbg !207
  store i64* %2, i64** %6, align 8
  call void @llvm.dbg.declare(metadata i64** %6, metadata !208, metadata !DIExpression()), !dbg !209
  %9 = load %struct.node*, %struct.node** %4, align 8, !dbg !210
  %10 = icmp ne %struct.node* %9, null, !dbg !210
  br i1 %10, label %12, label %11, !dbg !212

11:                                               ; preds = %3
  br label %46, !dbg !213

12:                                               ; preds = %3
  call void @llvm.dbg.declare(metadata i32* %7, metadata !214, metadata !DIExpression()), !dbg !216
  store i32 0, i32* %7, align 4, !dbg !216
  br label %13, !dbg !217

13:                                               ; preds = %33, %12
  %14 = load i32, i32* %7, align 4, !dbg !218
  %15 = icmp slt i32 %14, 2, !dbg !220
  br i1 %15, label %16, label %36, !dbg !221

16:                                               ; preds = %13
  call void @llvm.dbg.declare(metadata %struct.node** %8, metadata !222, metadata !DIExpression()), !dbg !224
  %17 = load i32, i32* %7, align 4, !dbg !225
  %18 = icmp ne i32 %17, 0, !dbg !225
  br i1 %18, label %19, label %23, !dbg !225

19:                                               ; preds = %16
  %20 = load %struct.node*, %struct.node** %4, align 8, !dbg !226
  %21 = getelementptr inbounds %struct.node, %struct.node* %20, i32 0, i32 2, !dbg !227
  %22 = load %struct.node*, %struct.node** %21, align 8, !dbg !227
  br label %27, !dbg !225

23:                                               ; preds = %16
  %24 = load %struct.node*, %struct.node** %4, align 8, !dbg !228
  %25 = getelementptr inbounds %struct.node, %struct.node* %24, i32 0, i32 1, !dbg !229
  %26 = load %struct.node*, %struct.node** %25, align 8, !dbg !229
  br label %27, !dbg !225

27:                                               ; preds = %23, %19
  %28 = phi %struct.node* [ %22, %19 ], [ %26, %23 ], !dbg !225
  store %struct.node* %28, %struct.node** %8, align 8, !dbg !224
  %29 = load %struct.node*, %struct.node** %8, align 8, !dbg !230
  %30 = load i32, i32* %5, align 4, !dbg !231
  %31 = add nsw i32 %30, 1, !dbg !232
  %32 = load i64*, i64** %6, align 8, !dbg !233
  call void @gather(%struct.node* %29, i32 signext %31, i64* %32) #2, !dbg !234
  br label %33, !dbg !235

33:                                               ; preds = %27
  %34 = load i32, i32* %7, align 4, !dbg !236
  %35 = add nsw i32 %34, 1, !dbg !236
  store i32 %35, i32* %7, align 4, !dbg !236
  br label %13, !dbg !237, !llvm.loop !238

36:                                               ; preds = %13
  %37 = load %struct.node*, %struct.node** %4, align 8, !dbg !240
  %38 = getelementptr inbounds %struct.node, %struct.node* %37, i32 0, i32 0, !dbg !241
  %39 = load i32, i32* %38, align 8, !dbg !241
  %40 = load i32, i32* %5, align 4, !dbg !242
  %41 = mul nsw i32 %39, %40, !dbg !243
  %42 = sext i32 %41 to i64, !dbg !240
  %43 = load i64*, i64** %6, align 8, !dbg !244
  %44 = load i64, i64* %43, align 8, !dbg !245
  %45 = add nsw i64 %44, %42, !dbg !245
  store i64 %45, i64* %43, align 8, !dbg !245
  br label %46, !dbg !246

46:                                               ; preds = %36, %11
  call void @llvm.dbg.label(metadata !247), !dbg !248
  store i32 -1, i32* %5, align 4, !dbg !249
  ret void, !dbg !250
}

; Function Attrs: noinline nounwind optnone
define internal signext i32 @is_odd(i32 signext %0) #0 !dbg !251 {
  %2 = alloca i32, align 4
  %3 = alloca i32, align 4
  store i32 %0, i32* %3, align 4
  call void @llvm.dbg.declare(metadata i32* %3, metadata !252, metadata !DIExpression()), !dbg !253
  %4 = load i32, i32* %3, align 4, !dbg !254
  %5 = icmp eq i32 %4, 0, !dbg !256
  br i1 %5, label %6, label %7, !dbg !257

6:                                                ; preds = %1
  store i32 0, i32* %2, align 4, !dbg !258
  br label %11, !dbg !258

7:                                                ; preds = %1
  %8 = load i32, i32* %3, align 4, !dbg !259
  %9 = sub nsw i32 %8, 1, !dbg !260
  %10 = call signext i32 @is_even(i32 signext %9) #2, !dbg !261
  store i32 %10, i32* %2, align 4, !dbg !262
  br label %11, !dbg !262

11:                                               ; preds = %7, %6
  %12 = load i32, i32* %2, align 4, !dbg !263
  ret i32 %12, !dbg !263
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.label(metadata) #1

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!19, !20, !21, !22, !23}
!llvm.ident = !{!24}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "used", scope: !2, file: !3, line: 10, type: !6, isLocal: true, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !7, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "recursion.c", directory: ".")
!4 = !{}
!5 = !{!6}
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!7 = !{!0, !8}
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "pool", scope: !2, file: !3, line: 9, type: !10, isLocal: true, isDefinition: true)
!10 = !DICompositeType(tag: DW_TAG_array_type, baseType: !11, size: 768, elements: !17)
!11 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "node", file: !3, line: 3, size: 192, elements: !12)
!12 = !{!13, !14, !16}
!13 = !DIDerivedType(tag: DW_TAG_member, name: "key", scope: !11, file: !3, line: 4, baseType: !6, size: 32)
!14 = !DIDerivedType(tag: DW_TAG_member, name: "left", scope: !11, file: !3, line: 5, baseType: !15, size: 64, offset: 64)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!16 = !DIDerivedType(tag: DW_TAG_member, name: "right", scope: !11, file: !3, line: 6, baseType: !15, size: 64, offset: 128)
!17 = !{!18}
!18 = !DISubrange(count: 4)
!19 = !{i32 7, !"Dwarf Version", i32 4}
!20 = !{i32 2, !"Debug Info Version", i32 3}
!21 = !{i32 1, !"wchar_size", i32 4}
!22 = !{i32 7, !"PIC Level", i32 1}
!23 = !{i32 7, !"frame-pointer", i32 2}
!24 = !{!"Debian clang version 13.0.1-11+b2"}
!25 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 84, type: !26, scopeLine: 85, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!26 = !DISubroutineType(types: !5)
!27 = !DILocalVariable(name: "total", scope: !25, file: !3, line: 86, type: !28)
!28 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!29 = !DILocation(line: 86, column: 10, scope: !25)
!30 = !DILocation(line: 86, column: 18, scope: !25)
!31 = !DILocation(line: 87, column: 14, scope: !25)
!32 = !DILocation(line: 87, column: 11, scope: !25)
!33 = !DILocation(line: 88, column: 14, scope: !25)
!34 = !DILocation(line: 88, column: 11, scope: !25)
!35 = !DILocalVariable(name: "root", scope: !25, file: !3, line: 89, type: !15)
!36 = !DILocation(line: 89, column: 18, scope: !25)
!37 = !DILocalVariable(name: "i", scope: !38, file: !3, line: 90, type: !6)
!38 = distinct !DILexicalBlock(scope: !25, file: !3, line: 90, column: 5)
!39 = !DILocation(line: 90, column: 14, scope: !38)
!40 = !DILocation(line: 90, column: 10, scope: !38)
!41 = !DILocation(line: 90, column: 21, scope: !42)
!42 = distinct !DILexicalBlock(scope: !38, file: !3, line: 90, column: 5)
!43 = !DILocation(line: 90, column: 23, scope: !42)
!44 = !DILocation(line: 90, column: 5, scope: !38)
!45 = !DILocalVariable(name: "key", scope: !46, file: !3, line: 91, type: !6)
!46 = distinct !DILexicalBlock(scope: !42, file: !3, line: 90, column: 33)
!47 = !DILocation(line: 91, column: 13, scope: !46)
!48 = !DILocation(line: 91, column: 20, scope: !46)
!49 = !DILocation(line: 91, column: 22, scope: !46)
!50 = !DILocation(line: 91, column: 26, scope: !46)
!51 = !DILocation(line: 91, column: 31, scope: !46)
!52 = !DILocation(line: 92, column: 23, scope: !46)
!53 = !DILocation(line: 92, column: 29, scope: !46)
!54 = !DILocation(line: 92, column: 16, scope: !46)
!55 = !DILocation(line: 92, column: 14, scope: !46)
!56 = !DILocation(line: 93, column: 5, scope: !46)
!57 = !DILocation(line: 90, column: 29, scope: !42)
!58 = !DILocation(line: 90, column: 5, scope: !42)
!59 = distinct !{!59, !44, !60, !61}
!60 = !DILocation(line: 93, column: 5, scope: !38)
!61 = !{!"llvm.loop.mustprogress"}
!62 = !DILocation(line: 94, column: 12, scope: !25)
!63 = !DILocation(line: 94, column: 5, scope: !25)
!64 = !DILocation(line: 95, column: 17, scope: !25)
!65 = !DILocation(line: 95, column: 12, scope: !25)
!66 = !DILocation(line: 95, column: 10, scope: !25)
!67 = !DILocation(line: 96, column: 5, scope: !25)
!68 = distinct !DISubprogram(name: "factorial", scope: !3, file: !3, line: 12, type: !69, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!69 = !DISubroutineType(types: !70)
!70 = !{!28, !6}
!71 = !DILocalVariable(name: "n", arg: 1, scope: !68, file: !3, line: 12, type: !6)
!72 = !DILocation(line: 12, column: 27, scope: !68)
!73 = !DILocalVariable(name: "product", scope: !68, file: !3, line: 14, type: !28)
!74 = !DILocation(line: 14, column: 10, scope: !68)
!75 = !DILocation(line: 15, column: 9, scope: !76)
!76 = distinct !DILexicalBlock(scope: !68, file: !3, line: 15, column: 9)
!77 = !DILocation(line: 15, column: 11, scope: !76)
!78 = !DILocation(line: 15, column: 9, scope: !68)
!79 = !DILocalVariable(name: "rest", scope: !80, file: !3, line: 16, type: !28)
!80 = distinct !DILexicalBlock(scope: !76, file: !3, line: 15, column: 16)
!81 = !DILocation(line: 16, column: 14, scope: !80)
!82 = !DILocation(line: 16, column: 31, scope: !80)
!83 = !DILocation(line: 16, column: 33, scope: !80)
!84 = !DILocation(line: 16, column: 21, scope: !80)
!85 = !DILocation(line: 17, column: 19, scope: !80)
!86 = !DILocation(line: 17, column: 26, scope: !80)
!87 = !DILocation(line: 17, column: 24, scope: !80)
!88 = !DILocation(line: 17, column: 17, scope: !80)
!89 = !DILocation(line: 18, column: 5, scope: !80)
!90 = !DILocation(line: 19, column: 12, scope: !68)
!91 = !DILocation(line: 19, column: 5, scope: !68)
!92 = distinct !DISubprogram(name: "repeat", scope: !3, file: !3, line: 77, type: !93, scopeLine: 78, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!93 = !DISubroutineType(types: !94)
!94 = !{!6, !95, !6}
!95 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !96, size: 64)
!96 = !DISubroutineType(types: !97)
!97 = !{!6, !6}
!98 = !DILocalVariable(name: "function", arg: 1, scope: !92, file: !3, line: 77, type: !95)
!99 = !DILocation(line: 77, column: 25, scope: !92)
!100 = !DILocalVariable(name: "n", arg: 2, scope: !92, file: !3, line: 77, type: !6)
!101 = !DILocation(line: 77, column: 45, scope: !92)
!102 = !DILocalVariable(name: "first", scope: !92, file: !3, line: 79, type: !6)
!103 = !DILocation(line: 79, column: 9, scope: !92)
!104 = !DILocation(line: 79, column: 17, scope: !92)
!105 = !DILocation(line: 79, column: 26, scope: !92)
!106 = !DILocalVariable(name: "second", scope: !92, file: !3, line: 80, type: !6)
!107 = !DILocation(line: 80, column: 9, scope: !92)
!108 = !DILocation(line: 80, column: 18, scope: !92)
!109 = !DILocation(line: 80, column: 27, scope: !92)
!110 = !DILocation(line: 81, column: 12, scope: !92)
!111 = !DILocation(line: 81, column: 20, scope: !92)
!112 = !DILocation(line: 81, column: 18, scope: !92)
!113 = !DILocation(line: 81, column: 5, scope: !92)
!114 = distinct !DISubprogram(name: "fibonacci", scope: !3, file: !3, line: 22, type: !96, scopeLine: 23, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!115 = !DILocalVariable(name: "n", arg: 1, scope: !114, file: !3, line: 22, type: !6)
!116 = !DILocation(line: 22, column: 26, scope: !114)
!117 = !DILocation(line: 24, column: 9, scope: !118)
!118 = distinct !DILexicalBlock(scope: !114, file: !3, line: 24, column: 9)
!119 = !DILocation(line: 24, column: 11, scope: !118)
!120 = !DILocation(line: 24, column: 9, scope: !114)
!121 = !DILocation(line: 25, column: 16, scope: !118)
!122 = !DILocation(line: 25, column: 9, scope: !118)
!123 = !DILocalVariable(name: "sum", scope: !114, file: !3, line: 26, type: !6)
!124 = !DILocation(line: 26, column: 9, scope: !114)
!125 = !DILocation(line: 26, column: 25, scope: !114)
!126 = !DILocation(line: 26, column: 27, scope: !114)
!127 = !DILocation(line: 26, column: 15, scope: !114)
!128 = !DILocation(line: 26, column: 44, scope: !114)
!129 = !DILocation(line: 26, column: 46, scope: !114)
!130 = !DILocation(line: 26, column: 34, scope: !114)
!131 = !DILocation(line: 26, column: 32, scope: !114)
!132 = !DILocation(line: 27, column: 12, scope: !114)
!133 = !DILocation(line: 27, column: 5, scope: !114)
!134 = !DILocation(line: 28, column: 1, scope: !114)
!135 = distinct !DISubprogram(name: "is_even", scope: !3, file: !3, line: 32, type: !96, scopeLine: 33, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!136 = !DILocalVariable(name: "n", arg: 1, scope: !135, file: !3, line: 32, type: !6)
!137 = !DILocation(line: 32, column: 24, scope: !135)
!138 = !DILocalVariable(name: "answer", scope: !135, file: !3, line: 34, type: !6)
!139 = !DILocation(line: 34, column: 9, scope: !135)
!140 = !DILocation(line: 35, column: 9, scope: !141)
!141 = distinct !DILexicalBlock(scope: !135, file: !3, line: 35, column: 9)
!142 = !DILocation(line: 35, column: 11, scope: !141)
!143 = !DILocation(line: 35, column: 9, scope: !135)
!144 = !DILocalVariable(name: "less", scope: !145, file: !3, line: 36, type: !6)
!145 = distinct !DILexicalBlock(scope: !141, file: !3, line: 35, column: 17)
!146 = !DILocation(line: 36, column: 13, scope: !145)
!147 = !DILocation(line: 36, column: 20, scope: !145)
!148 = !DILocation(line: 36, column: 22, scope: !145)
!149 = !DILocation(line: 37, column: 25, scope: !145)
!150 = !DILocation(line: 37, column: 18, scope: !145)
!151 = !DILocation(line: 37, column: 16, scope: !145)
!152 = !DILocation(line: 38, column: 5, scope: !145)
!153 = !DILocation(line: 39, column: 12, scope: !135)
!154 = !DILocation(line: 39, column: 5, scope: !135)
!155 = distinct !DISubprogram(name: "insert", scope: !3, file: !3, line: 49, type: !156, scopeLine: 50, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!156 = !DISubroutineType(types: !157)
!157 = !{!15, !15, !6}
!158 = !DILocalVariable(name: "root", arg: 1, scope: !155, file: !3, line: 49, type: !15)
!159 = !DILocation(line: 49, column: 41, scope: !155)
!160 = !DILocalVariable(name: "key", arg: 2, scope: !155, file: !3, line: 49, type: !6)
!161 = !DILocation(line: 49, column: 51, scope: !155)
!162 = !DILocation(line: 51, column: 10, scope: !163)
!163 = distinct !DILexicalBlock(scope: !155, file: !3, line: 51, column: 9)
!164 = !DILocation(line: 51, column: 9, scope: !155)
!165 = !DILocalVariable(name: "fresh", scope: !166, file: !3, line: 52, type: !15)
!166 = distinct !DILexicalBlock(scope: !163, file: !3, line: 51, column: 16)
!167 = !DILocation(line: 52, column: 22, scope: !166)
!168 = !DILocation(line: 52, column: 36, scope: !166)
!169 = !DILocation(line: 52, column: 31, scope: !166)
!170 = !DILocation(line: 53, column: 13, scope: !166)
!171 = !DILocation(line: 54, column: 22, scope: !166)
!172 = !DILocation(line: 54, column: 9, scope: !166)
!173 = !DILocation(line: 54, column: 16, scope: !166)
!174 = !DILocation(line: 54, column: 20, scope: !166)
!175 = !DILocation(line: 55, column: 16, scope: !166)
!176 = !DILocation(line: 55, column: 9, scope: !166)
!177 = !DILocation(line: 57, column: 9, scope: !178)
!178 = distinct !DILexicalBlock(scope: !155, file: !3, line: 57, column: 9)
!179 = !DILocation(line: 57, column: 15, scope: !178)
!180 = !DILocation(line: 57, column: 21, scope: !178)
!181 = !DILocation(line: 57, column: 13, scope: !178)
!182 = !DILocation(line: 57, column: 9, scope: !155)
!183 = !DILocation(line: 58, column: 29, scope: !178)
!184 = !DILocation(line: 58, column: 35, scope: !178)
!185 = !DILocation(line: 58, column: 41, scope: !178)
!186 = !DILocation(line: 58, column: 22, scope: !178)
!187 = !DILocation(line: 58, column: 9, scope: !178)
!188 = !DILocation(line: 58, column: 15, scope: !178)
!189 = !DILocation(line: 58, column: 20, scope: !178)
!190 = !DILocation(line: 60, column: 30, scope: !178)
!191 = !DILocation(line: 60, column: 36, scope: !178)
!192 = !DILocation(line: 60, column: 43, scope: !178)
!193 = !DILocation(line: 60, column: 23, scope: !178)
!194 = !DILocation(line: 60, column: 9, scope: !178)
!195 = !DILocation(line: 60, column: 15, scope: !178)
!196 = !DILocation(line: 60, column: 21, scope: !178)
!197 = !DILocation(line: 61, column: 12, scope: !155)
!198 = !DILocation(line: 61, column: 5, scope: !155)
!199 = !DILocation(line: 62, column: 1, scope: !155)
!200 = distinct !DISubprogram(name: "gather", scope: !3, file: !3, line: 64, type: !201, scopeLine: 65, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!201 = !DISubroutineType(types: !202)
!202 = !{null, !15, !6, !203}
!203 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !28, size: 64)
!204 = !DILocalVariable(name: "root", arg: 1, scope: !200, file: !3, line: 64, type: !15)
!205 = !DILocation(line: 64, column: 33, scope: !200)
!206 = !DILocalVariable(name: "depth", arg: 2, scope: !200, file: !3, line: 64, type: !6)
!207 = !DILocation(line: 64, column: 43, scope: !200)
!208 = !DILocalVariable(name: "total", arg: 3, scope: !200, file: !3, line: 64, type: !203)
!209 = !DILocation(line: 64, column: 56, scope: !200)
!210 = !DILocation(line: 66, column: 10, scope: !211)
!211 = distinct !DILexicalBlock(scope: !200, file: !3, line: 66, column: 9)
!212 = !DILocation(line: 66, column: 9, scope: !200)
!213 = !DILocation(line: 67, column: 9, scope: !211)
!214 = !DILocalVariable(name: "side", scope: !215, file: !3, line: 68, type: !6)
!215 = distinct !DILexicalBlock(scope: !200, file: !3, line: 68, column: 5)
!216 = !DILocation(line: 68, column: 14, scope: !215)
!217 = !DILocation(line: 68, column: 10, scope: !215)
!218 = !DILocation(line: 68, column: 24, scope: !219)
!219 = distinct !DILexicalBlock(scope: !215, file: !3, line: 68, column: 5)
!220 = !DILocation(line: 68, column: 29, scope: !219)
!221 = !DILocation(line: 68, column: 5, scope: !215)
!222 = !DILocalVariable(name: "child", scope: !223, file: !3, line: 69, type: !15)
!223 = distinct !DILexicalBlock(scope: !219, file: !3, line: 68, column: 42)
!224 = !DILocation(line: 69, column: 22, scope: !223)
!225 = !DILocation(line: 69, column: 30, scope: !223)
!226 = !DILocation(line: 69, column: 37, scope: !223)
!227 = !DILocation(line: 69, column: 43, scope: !223)
!228 = !DILocation(line: 69, column: 51, scope: !223)
!229 = !DILocation(line: 69, column: 57, scope: !223)
!230 = !DILocation(line: 70, column: 16, scope: !223)
!231 = !DILocation(line: 70, column: 23, scope: !223)
!232 = !DILocation(line: 70, column: 29, scope: !223)
!233 = !DILocation(line: 70, column: 34, scope: !223)
!234 = !DILocation(line: 70, column: 9, scope: !223)
!235 = !DILocation(line: 71, column: 5, scope: !223)
!236 = !DILocation(line: 68, column: 38, scope: !219)
!237 = !DILocation(line: 68, column: 5, scope: !219)
!238 = distinct !{!238, !221, !239, !61}
!239 = !DILocation(line: 71, column: 5, scope: !215)
!240 = !DILocation(line: 72, column: 15, scope: !200)
!241 = !DILocation(line: 72, column: 21, scope: !200)
!242 = !DILocation(line: 72, column: 27, scope: !200)
!243 = !DILocation(line: 72, column: 25, scope: !200)
!244 = !DILocation(line: 72, column: 6, scope: !200)
!245 = !DILocation(line: 72, column: 12, scope: !200)
!246 = !DILocation(line: 72, column: 5, scope: !200)
!247 = !DILabel(scope: !200, name: "out", file: !3, line: 73)
!248 = !DILocation(line: 73, column: 1, scope: !200)
!249 = !DILocation(line: 74, column: 11, scope: !200)
!250 = !DILocation(line: 75, column: 1, scope: !200)
!251 = distinct !DISubprogram(name: "is_odd", scope: !3, file: !3, line: 42, type: !96, scopeLine: 43, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!252 = !DILocalVariable(name: "n", arg: 1, scope: !251, file: !3, line: 42, type: !6)
!253 = !DILocation(line: 42, column: 23, scope: !251)
!254 = !DILocation(line: 44, column: 9, scope: !255)
!255 = distinct !DILexicalBlock(scope: !251, file: !3, line: 44, column: 9)
!256 = !DILocation(line: 44, column: 11, scope: !255)
!257 = !DILocation(line: 44, column: 9, scope: !251)
!258 = !DILocation(line: 45, column: 9, scope: !255)
!259 = !DILocation(line: 46, column: 20, scope: !251)
!260 = !DILocation(line: 46, column: 22, scope: !251)
!261 = !DILocation(line: 46, column: 12, scope: !251)
!262 = !DILocation(line: 46, column: 5, scope: !251)
!263 = !DILocation(line: 47, column: 1, scope: !251)
